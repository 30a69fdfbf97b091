// Every list in a JSON value, however deep. Which of them is meant is decided later.

import { remember } from '../../../engine/remember';
import type { Fields } from '../table';
import { OF_PEOPLE, OWN_NAME, recordsIn, ROOM_NAME, SEAT_LISTS } from './recordsIn';
import { areLengths, isObject, isPlain } from './values';

const DEEPEST = 8;
const ROW = /^rows?$/i;
const LONGEST_DESK = 4;
const COLUMN = /^col(umn)?$/i;
const TABLES = /^(tables|benches)$/i;
const SEATS = new RegExp(`^(${SEAT_LISTS})$`, 'i');
const NUMBER = /^(n|no|nr|num|number|nummer|num[eé]ro|número)$/i;
const ON_SCREEN = new Map([
  ['left', 'x'],
  ['top', 'y'],
]);
const COLUMN_NAMES = /^(columns|headers?|fields)$/i;
const DRAWING = /^(seat(ing)?_?)?(layout|map|grid|plan|pattern)$/i;

export interface JsonRecord {
  /** The key that its list stands under. */
  key: string;
  fields: Fields;
  around?: JsonRecord;
}

/** The lists that stand under one key, in all the records of an outer list, count as one. */
export interface JsonList {
  key: string;
  records: JsonRecord[];
  inner: Map<string, JsonList>;
}

/** A list, after those that it stands within. */
export type Path = JsonList[];

export const last = (path: Path): JsonList => path[path.length - 1];

/** A list of lists of plain values, or the lines of a typed map. */
export interface JsonMatrix {
  key: string;
  rows: unknown[][];
  around?: JsonRecord;
}

function rowsIn(value: unknown, key: string): unknown[][] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  if (DRAWING.test(key) && value.every((row) => typeof row === 'string')) return value.map((row) => [row]);
  const isLine = (row: unknown): boolean =>
    Array.isArray(row) && row.every((cell) => cell === null || isPlain(cell));
  return value.every(isLine) ? value : undefined;
}

/** A table that has seats of its own is a row of them. */
function isRow(list: string, fields: Fields): boolean {
  return ROW.test(list) || (TABLES.test(list) && fields.some(([key]) => /^(seats|capacity)$/i.test(key)));
}

/** A row is called `row`, whatever its own word for its name, and is counted if it has none. */
function withRowNamed(fields: Fields, index: number): Fields {
  if (fields.some(([key]) => /^row$/i.test(key))) return fields;
  const name =
    fields.find(([key]) => /^(row_?)?(label|name|letter)$/i.test(key)) ??
    fields.find(([key]) => OWN_NAME.test(key.replace(/^row_?/i, '')));
  return [['row', name?.[1] ?? index + 1], ...fields.filter(([key]) => !OWN_NAME.test(key))];
}

/** In a list of seats, a bare "number" is the seat's, and "left" and "top" place it on a screen. */
function withSeatNamed(fields: Fields, list: string): Fields {
  const isBare = SEATS.test(list) && !fields.some(([key]) => /seat|col|^x$/i.test(key));
  const isOnScreen = fields.filter(([key]) => ON_SCREEN.has(key)).length === ON_SCREEN.size;
  const headingOf = (key: string): string =>
    (isOnScreen && ON_SCREEN.get(key)) || (NUMBER.test(key) ? 'seat' : key);
  return isBare ? fields.map(([key, value]) => [headingOf(key), value]) : fields;
}

/** A desk in a row and a column, with a list of those who share it, has a seat for each. */
function placesAt(fields: Fields): Fields[] {
  const sharers = fields.find(([key, value]) => OF_PEOPLE.test(key) && Array.isArray(value))?.[1];
  const isPlaced = [/^row$/i, COLUMN].every((word) => fields.some(([key]) => word.test(key)));
  const areNames = Array.isArray(sharers) && sharers.length > 0 && sharers.every((each) => !isObject(each));
  if (!isPlaced || !areNames || sharers.length > LONGEST_DESK) return [fields];
  const desk = fields.map(([key, value]): Fields[number] => [COLUMN.test(key) ? 'bench' : key, value]);
  return sharers.map((_, index) => [['seat', index + 1], ...desk]);
}

/** A bare "name" or "number" means what its list holds. */
function withOwnNamed(fields: Fields, list: string, index: number): Fields {
  if (isRow(list, fields)) return withRowNamed(fields, index);
  const isSection = /^sections$/i.test(list) && fields.some(([key]) => /^rows$/i.test(key));
  return isSection
    ? fields.map(([key, value]) => [/^(name|label)$/i.test(key) ? 'section' : key, value])
    : withSeatNamed(fields, list);
}

export function findLists(
  root: unknown,
  isHeading: (key: string) => boolean,
): { lists: JsonList[]; matrices: JsonMatrix[] } {
  const matrices: JsonMatrix[] = [];
  type Place = { lists: JsonList['inner']; around?: JsonRecord; depth: number };
  const walkFields = (fields: Fields, place: Place): void => {
    const names = fields.find(([key, value]) => COLUMN_NAMES.test(key) && Array.isArray(value))?.[1];
    const inner = fields
      .filter(([, value]) => !isPlain(value) && place.depth <= DEEPEST)
      .map(([key, value]) => ({ key, value, rows: rowsIn(value, key) }));
    const isNamed = ({ value, rows }: (typeof inner)[number]): boolean =>
      Array.isArray(names) && value !== names && rows?.[0].length === names.length;
    const hasNamed = inner.some(isNamed);
    for (const each of inner) {
      const { key, value, rows } = each;
      const headings = isNamed(each) && !DRAWING.test(key) ? [names as unknown[]] : [];
      if (rows) matrices.push({ key, rows: headings.concat(rows), around: place.around });
      else if (!hasNamed || value !== names) walk(value, key, { ...place, depth: place.depth + 1 });
    }
  };
  const walk = (value: unknown, key: string, { lists, around, depth }: Place): void => {
    const records = recordsIn(value, key, isHeading);
    if (records.length === 0 && isObject(value)) walkFields(Object.entries(value), { lists, around, depth });
    records.forEach((fields, index) => {
      const list = remember(lists, key, () => ({ key, records: [], inner: new Map() }));
      const record = {
        key,
        fields: withOwnNamed(fields, key, index),
        around,
      };
      const places = SEATS.test(key) ? placesAt(record.fields) : [record.fields];
      for (const own of places)
        list.records.push(own === record.fields ? record : { ...record, fields: own });
      walkFields(fields, { lists: list.inner, around: record, depth });
    });
  };

  const lists: JsonList['inner'] = new Map();
  const own = isObject(root) ? Object.entries(root) : [];
  const isFact = ([name, value]: Fields[number]): boolean =>
    Array.isArray(value) ? areLengths(name, value) : isPlain(value) && isHeading(name);
  const isRecord = own.filter(isFact).length > 1;
  const names = own.filter(([name]) => ROOM_NAME.test(name));
  // A file of one room may say no more of it than its name.
  walk(isRecord ? [root] : root, '', {
    lists,
    depth: 0,
    around: isRecord ? undefined : { key: 'file', fields: names },
  });
  return { lists: [...lists.values()], matrices };
}
