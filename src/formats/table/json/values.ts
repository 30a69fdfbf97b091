import type { Fields } from '../table';

export type IsHeading = (key: string) => boolean;

/** What a database or a web service puts round a record's own fields. */
const WRAPPER = /^(fields|attributes|properties|data|details|info|_source|user|person|profile)$/i;
const PLACE = /^(pos(ition)?|coord(inate)?s?|location|seat|cell)$/i;
const ROW_LENGTHS = /^(rows|seats_?per_?row|row_?(lengths|sizes|seats))$/i;
const DEPTHS = /^(col(umn)?s|(seats|rows)_?per_?col(umn)?|col(umn)?_?(lengths|sizes|heights|seats))$/i;
const HALF_OF_NAME = /^(first|last|given|family)(_?name)?$/i;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isPlain = (value: unknown): boolean => typeof value !== 'object';

export const isCount = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /^\d{1,4}$/.test(value));

export const singular = (key: string): string =>
  key.replace(/ities$/i, 'ity').replace(/(?<=ss)es$|(?<!s)s$/i, '');

/** MongoDB writes 40 as `{"$numberInt": "40"}`. */
function untyped(value: unknown): unknown {
  const entries = isObject(value) ? Object.entries(value) : [];
  return entries.length === 1 && entries[0][0].startsWith('$') ? entries[0][1] : value;
}

export function fieldsOf(record: object): Fields {
  return Object.entries(record)
    .flatMap(([key, value]): Fields =>
      WRAPPER.test(key) && isObject(value) ? Object.entries(value) : [[key, value]],
    )
    .map(([key, value]) => [key, untyped(value)]);
}

function numberUnder(fields: Fields, heading: RegExp): number {
  return Number(fields.find(([key, value]) => heading.test(key) && isPlain(value))?.[1]);
}

/** A room's rows by its columns, or 0 if it does not give both. */
export function areaOf(fields: Fields): number {
  return numberUnder(fields, /rows$/i) * numberUnder(fields, /col(umn)?s$/i) || 0;
}

export function statedSize(fields: Fields): number | undefined {
  return numberUnder(fields, /capacity$/i) || areaOf(fields) || undefined;
}

export function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every((item) => typeof item === 'number');
}

/** Of a room's rows, or of its columns. */
export function areLengths(key: string, list: unknown[]): boolean {
  return (
    (ROW_LENGTHS.test(key) || DEPTHS.test(key)) &&
    list.length > 2 &&
    list.every((item) => typeof item === 'number')
  );
}

/** Nothing says which half of a place is the row, so each gets a heading that no reader knows. Any other list keeps its column, so that a reader can warn of leaving it out. */
function fieldsOfList(key: string, list: unknown[]): Fields {
  if (PLACE.test(key) && isPair(list)) return list.map((half, index) => [`${key} part ${index + 1}`, half]);
  if (!areLengths(key, list)) return [[key, `a list of ${list.length}`]];
  return DEPTHS.test(key)
    ? list.map((depth, index) => [`col ${index + 1}`, depth])
    : [['layout', list.join(', ')]];
}

/** `"position": {"x": 1}` gives the field `position x`. */
export function flattened([key, value]: Fields[number]): Fields {
  if (Array.isArray(value)) return fieldsOfList(key, value);
  const headingOf = (inner: string): string =>
    /^name$/i.test(key) && HALF_OF_NAME.test(inner) ? inner : `${key} ${inner}`;
  const fields: Fields = isObject(value)
    ? Object.entries(value).map(([inner, each]) => [headingOf(inner), untyped(each)])
    : [[key, value]];
  return fields.filter(([, each]) => isPlain(each));
}
