// The ways in which one JSON value may be a list of records.

import type { Fields } from '../table';
import { fromTelltaleKeys } from './telltaleKeys';
import { areLengths, fieldsOf, isCount, type IsHeading, isObject, isPlain, singular } from './values';

export const SEAT_LISTS = 'seats|desks|places|platzs|plaetze|asientos|assentos|posti|postos';
const PEOPLE_LISTS = 'students|pupils|candidates|participants|members';
export const OF_PEOPLE = new RegExp(PEOPLE_LISTS, 'i');
/** A list under such a key says more than the record around it does. */
export const FINER_LIST = new RegExp(
  `^(class|exam)?_?(rooms|halls|rows|${SEAT_LISTS}|${PEOPLE_LISTS})(_?list)?$`,
  'i',
);
export const ROOM_NAME = /^((exam_?)?(room|hall)|classroom)?_?(name)?$/i;
export const OWN_NAME = /^(name|label|title|id|number|no|code)$/i;

/** Data frames are written column by column, with the lines' numbers as keys. */
function isColumn(value: unknown): boolean {
  return (
    isObject(value) && Object.entries(value).every(([index, cell]) => /^\d+$/.test(index) && !isObject(cell))
  );
}

/** Or as a list for each column. A list of rows beside one of seats means every seat in every row. */
function areParallel(entries: Fields, isHeading: IsHeading): boolean {
  if (entries.some(([name]) => /^rows$/i.test(name))) return false;
  const lists = entries.flatMap(([name, list]) =>
    Array.isArray(list) && list.every(isPlain) && isHeading(singular(name)) && !areLengths(name, list)
      ? [list]
      : [],
  );
  return (
    lists.length > 1 &&
    lists.length === entries.length &&
    lists.every(({ length }) => length === lists[0].length)
  );
}

function fromColumns(entries: Fields): Fields[] {
  const columns = entries.map(([name, cells]) => [name, new Map(Object.entries(cells as object))] as const);
  return [...columns[0][1].keys()].map((index) =>
    columns.map(([name, cells]) => [name, cells.get(index) ?? '']),
  );
}

/** What a seat's record names is never the room. */
const asOccupant = ([key, value]: Fields[number]): Fields[number] => [
  /^name$/i.test(key) ? 'occupant' : key,
  value,
];

/** In a list of lists, where a record stands is where its seat is. */
function fromList(list: unknown[], key: string): Fields[] {
  return list.flatMap((item, row): Fields[] => {
    if (isObject(item)) return [fieldsOf(item)];
    if (isPlain(item)) return [[[singular(key), item]]];
    return (Array.isArray(item) ? item : []).flatMap((cell, column): Fields[] =>
      isObject(cell)
        ? [[['grid row', row + 1], ['grid column', column + 1], ...fieldsOf(cell).map(asOccupant)]]
        : [],
    );
  });
}

function fromKeyed(entries: Fields): Fields[] {
  return entries.map(([name, item]) => {
    const fields = fieldsOf(item as object);
    const has = (heading: RegExp): boolean => fields.some(([key]) => heading.test(key));
    return [[has(/^id$/i) && !has(/name/i) ? 'name' : 'id', name], ...fields];
  });
}

/** `[{"Elm": 40}, {"Oak": 60}]` is one object in pieces. */
function joinedPieces(list: unknown[], isHeading: IsHeading): object | undefined {
  const isPiece = (item: unknown): item is object => isObject(item) && Object.keys(item).length === 1;
  if (list.length < 2 || !list.every(isPiece)) return undefined;
  const entries = list.flatMap((item) => Object.entries(item));
  const keys = new Set(entries.map(([name]) => name));
  return keys.size === list.length && ![...keys].some(isHeading) ? Object.fromEntries(entries) : undefined;
}

function groupHeading(entries: Fields, otherwise: string, isHeading: IsHeading): string {
  if (isHeading('group')) return 'group';
  return entries.every(([name]) => /^(row ?)?\w{1,2}$/i.test(name)) ? 'row' : otherwise;
}

/** `{"Monday": […], "Friday": […]}` is one list in groups, if their records have the same keys. */
function fromGroups(entries: Fields, isHeading: IsHeading): Fields[] {
  const formOf = (list: unknown): string | undefined =>
    Array.isArray(list) && list.length > 0 && !Array.isArray(list[0])
      ? String(isObject(list[0]) ? Object.keys(list[0]).sort() : typeof list[0])
      : undefined;
  const forms = new Set(entries.map(([, list]) => formOf(list)));
  if (
    forms.size > 1 ||
    forms.has(undefined) ||
    entries.some(([name]) => isHeading(name) || FINER_LIST.test(name))
  )
    return [];
  const heading = groupHeading(entries, 'location', isHeading);
  // Rooms are called A101, and seats A1.
  const areSeats = entries.every(([, list]) =>
    (list as unknown[]).every((item) => /^([A-Z]\d\d?|\d\d?[A-Z])$/.test(String(item))),
  );
  return entries.flatMap(([name, list]) =>
    fromList(list as unknown[], areSeats && isHeading('seat') ? 'seat' : 'name').map((fields): Fields => [
      [heading, name],
      ...fields,
    ]),
  );
}

/** `{"Arts": {"101": {…}}, "Law": {"101": {…}}}`. */
function fromKeyedGroups(entries: Fields, isHeading: IsHeading): Fields[] | undefined {
  const groups = entries.map(([name, group]) => [name, Object.entries(group as object)] as const);
  const inner = groups.flatMap(([, members]) => members);
  if (!inner.every(([name, item]) => isObject(item) && !isHeading(name) && !/^[a-z_]+$/.test(name)))
    return undefined;
  const heading = groupHeading(entries, 'building', isHeading);
  return groups.flatMap(([name, members]) =>
    fromKeyed(members).map((fields): Fields => [[heading, name], ...fields]),
  );
}

/** The records of `[{…}, {…}]`, of `["Ann", "Bo"]`, of columns, or of `{"Elm": …, "Oak": …}`. */
export function recordsIn(value: unknown, key: string, isHeading: IsHeading): Fields[] {
  if (Array.isArray(value)) {
    const whole = joinedPieces(value, isHeading);
    if (whole) return recordsIn(whole, key, isHeading);
    return areLengths(key, value) ? [] : fromList(value, key);
  }
  const entries = isObject(value) ? Object.entries(value) : [];
  const all = (test: (item: unknown) => boolean): boolean => entries.every(([, item]) => test(item));
  if (areParallel(entries, isHeading))
    return fromColumns(entries.map(([name, list]) => [singular(name), list]));
  if (entries.length === 0 || entries.every(([name]) => isHeading(name) || FINER_LIST.test(name)))
    return entries.length > 1 && all(isColumn) ? fromColumns(entries) : [];
  if (entries.length === 1) return FINER_LIST.test(key) && all(isObject) ? fromKeyed(entries) : [];
  if (all(isColumn) && entries.some(([name]) => isHeading(name))) return fromColumns(entries);
  const told = fromTelltaleKeys(entries, isHeading);
  if (told) return told;
  if (all(isObject)) return fromKeyedGroups(entries, isHeading) ?? fromKeyed(entries);
  const pairs = (keyHeading: string): Fields[] =>
    entries.map(([name, item]) => [
      [keyHeading, name],
      ['value', item],
    ]);
  if (all(isCount)) return pairs('name');
  const keysHave = (sign: RegExp): boolean => entries.every(([name]) => sign.test(name));
  // The keys of a single record are words that a programmer chose, with no digits or spaces.
  if (all((item) => item === null || isPlain(item)))
    return keysHave(/^\S*\d$|^\w*\d{4}\w*$/) ? pairs('id') : keysHave(/ |\P{ASCII}/u) ? pairs('name') : [];
  return fromGroups(entries, isHeading);
}
