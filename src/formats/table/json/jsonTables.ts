// A booking system or a script keeps its lists as JSON. Each record becomes a line, under its keys as headings.

import { sum } from '../../../engine/counts';
import { LIMITS } from '../../../engine/limits';
import { remember } from '../../../engine/remember';
import { uniqueNames } from '../../../workspace/model/uniqueNames';
import { refuseOverLimit } from '../../messages';
import { cleanCell } from '../cells';
import { tableOfRecords } from '../records';
import { cellCollector, type Fields, type Table, type TableOptions } from '../table';
import { findLists, last, type JsonList, type JsonMatrix, type JsonRecord, type Path } from './findLists';
import { leftOut } from './leftOut';
import { FINER_LIST, OF_PEOPLE, OWN_NAME, ROOM_NAME } from './recordsIn';
import { areaOf, areLengths, flattened, isObject, isPlain, singular } from './values';

const SAMPLE_RECORDS = 50;
const MOST_OUTER_FIELDS = 20;
/** Of the record around a list, these only count what the list holds. */
const SIZE = /rows|col(umn)?s|capacity|size|count|total|width|height/i;
/** A file may keep each kind of room in a list of its own. */
const OF_ROOMS = /(rooms|halls|labs|laboratories|theat(re|er)s|auditori(a|ums)|aulas|salas|laboratorios)$/i;
const NOT_A_DRAWING = /block|broken|disabled|unavailable|unuse?able|reserved|booked/i;

/** What a record with no key of its own must be, to hold this list. */
function ownerOf(key: string, fields: Fields): string {
  if (
    /row|seat|desk|^(tables|benches|sections)$/i.test(key) ||
    fields.some(([name]) => /^(seat|row|x|grid row)$/i.test(name))
  )
    return 'room';
  return /room|hall/i.test(key) ? 'building' : 'group';
}

/** The fields of the records around a record, under headings such as `building name`. */
function outerFields(record: JsonRecord | undefined, owner: string): Fields {
  if (!record) return [];
  const isFile = record.key === 'file';
  const thing = isFile || record.key === '' ? owner : singular(record.key).toLowerCase();
  const headingOf = (name: string): string =>
    OWN_NAME.test(name) || !(isFile || record.key === '' || name.toLowerCase().startsWith(thing))
      ? `${thing} ${name}`
      : name;
  const fields = record.fields
    .slice(0, isFile && owner !== 'room' ? 0 : MOST_OUTER_FIELDS)
    .filter(([name, value]) => isPlain(value) && !SIZE.test(name));
  return [
    ...outerFields(record.around, owner),
    ...fields.map(([name, value]): Fields[number] => [headingOf(name), value]),
  ];
}

function listsOccupants({ key, records }: JsonList): boolean {
  return OF_PEOPLE.test(key) || records.every(({ fields }) => fields.some(namesOccupant));
}

function namesOccupant([key, value]: Fields[number]): boolean {
  return (
    !!value && (/^(student|occupant)/i.test(key) || (/^name$/i.test(key) && /^\D{2,}$/.test(String(value))))
  );
}

/** An inner list is taken if the outer one is not what is wanted, or if its key says that it is finer. */
function likeliestWithin(list: JsonList, isWanted: (path: Path) => boolean): Path {
  const inner = [...list.inner.values()].map((each) => [list, ...likeliestWithin(each, isWanted)]);
  const isFiner = (path: Path): boolean => path.slice(1).some(({ key }) => FINER_LIST.test(key));
  // Those who sit in a room need not fill it.
  const size = isWanted([list]) ? sum(list.records.map(({ fields }) => areaOf(fields))) : 0;
  const isPartial = (own: JsonList): boolean => own.records.length < size && listsOccupants(own);
  const wanted = inner.filter((path) => isWanted(path) && !isPartial(last(path)));
  return wanted.find(isFiner) ?? (isWanted([list]) ? [list] : (wanted[0] ?? inner.find(isFiner) ?? [list]));
}

function tablesOfMatrices(file: string, matrices: JsonMatrix[], { limit }: TableOptions): Table[] {
  if (matrices.length > LIMITS.roomsInRequest)
    refuseOverLimit(file, LIMITS.roomsInRequest, 'rooms', 'Split the file');
  const collect = cellCollector(limit);
  const names = matrices.map(({ key, around }) => {
    const own = around?.fields.findLast(([name, value]) => isPlain(value) && ROOM_NAME.test(name));
    const id = around?.fields.find(([name, value]) => isPlain(value) && OWN_NAME.test(name));
    return cleanCell(String((own ?? id)?.[1] ?? (matrices.length > 1 ? key : '')));
  });
  return uniqueNames(names).map((sheet, place) => {
    const table: Table = { file, lines: [], ...(sheet && { sheet }) };
    matrices[place].rows.forEach((row, index) =>
      row.forEach((cell, column) => collect(table, index + 1, column, cleanCell(String(cell ?? '')))),
    );
    return table;
  });
}

/** A program's settings, which may give the room's size beside its list of people. */
function sizedPartsOf(json: unknown): Fields[] {
  return (isObject(json) ? Object.values(json) : [])
    .filter(isObject)
    .map((part) => Object.entries(part).flatMap(flattened))
    .filter((fields) => areaOf(fields) > 0);
}

/** The list that the reader wants; else each list of lists; else one whose key is a known heading, or the longest. */
export function tablesOfJson(
  file: string,
  json: unknown,
  options: TableOptions,
  warnings: string[],
): Table[] {
  const known = new Map<string, boolean>();
  const isHeading = (key: string): boolean => remember(known, key, () => options.isHeading(key));
  const verdicts = new Map<JsonList, boolean>();
  const isWanted = (path: Path): boolean =>
    remember(verdicts, last(path), () => {
      const sample = last(path)
        .records.slice(0, SAMPLE_RECORDS)
        .map(({ fields }) =>
          fields.filter(([key, value]) => !Array.isArray(value) || areLengths(key, value)).flatMap(flattened),
        );
      return options.isWanted?.(sample) ?? false;
    });

  const { lists, matrices } = findLists(json, isHeading);
  const rankOf = (path: Path): number => 2 * Number(isWanted(path)) + Number(isHeading(last(path).key));
  const [taken, ...others] = lists
    .map((list) => likeliestWithin(list, isWanted))
    .sort((a, b) => rankOf(b) - rankOf(a) || last(b).records.length - last(a).records.length);
  const drawings = matrices.filter(({ key }) => !NOT_A_DRAWING.test(key));
  if (drawings.length > 0 && (!taken || (options.isWanted && !isWanted(taken))))
    return tablesOfMatrices(file, drawings, options);
  const sized = isHeading('rows') && !(taken && isWanted(taken)) ? sizedPartsOf(json) : [];
  if (sized.length === 1) return [tableOfRecords(file, sized, options.limit)];
  if (!taken) return [];

  const isOfRooms = (path: Path): boolean =>
    path.length === 1 && OF_ROOMS.test(path[0].key) && isWanted(path);
  const alike = isOfRooms(taken) ? others.filter(isOfRooms) : [];
  warnings.push(
    ...leftOut(
      taken,
      others.filter((path) => !alike.includes(path)),
    ),
  );
  const { key } = last(taken);
  const records = [taken, ...alike].flatMap((path) => last(path).records);
  const owner = ownerOf(key, records[0].fields);
  const outer = new Map<JsonRecord | undefined, Fields>();
  const lines = records.map(({ around, fields }) => [
    ...remember(outer, around, () => outerFields(around, owner)),
    ...fields.flatMap(flattened),
  ]);
  return [tableOfRecords(file, lines, options.limit)];
}
