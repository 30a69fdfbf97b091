// The ways in which one JSON value may be a list of records.

import type { Fields } from '../table';
import { areLengths, fieldsOf, isObject, isPair, isPlain, singular } from './values';

type IsHeading = (key: string) => boolean;

const FEWEST_PLACES = 4;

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
  return entries.map(([name, item]) => [['id', name], ...fieldsOf(item as object)]);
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

/** `{"A1": "Ann", "A2": null}`. */
function isKeyedBySeat(value: unknown): boolean {
  const entries = isObject(value) ? Object.entries(value) : [];
  return (
    entries.length > 1 &&
    entries.every(
      ([seat, item]) =>
        /^([A-Z]{1,2}-?|\d\d?-)\d{1,3}$/.test(seat) &&
        typeof item !== 'number' &&
        (item === null || isPlain(item)),
    )
  );
}

function fromSeatKeys(rooms: Fields): Fields[] {
  return rooms.flatMap(([room, seats]) =>
    Object.keys(seats as object).map((seat): Fields => [
      ['room', room],
      ['seat', seat],
    ]),
  );
}

/** `{"Ann": [1, 2]}` or `{"1,2": "Ann"}`. */
function fromPlaces(entries: Fields): Fields[] | undefined {
  const records = entries.map(([name, item]): Fields | undefined => {
    const place = /^\(?(\d{1,3}), ?(\d{1,3})\)?$/.exec(name)?.slice(1).map(Number);
    if (place)
      return [['position', place], ...(isObject(item) ? fieldsOf(item) : ([['value', item]] as Fields))];
    return isPair(item)
      ? [
          ['position', item],
          ['value', name],
        ]
      : undefined;
  });
  return records.length >= FEWEST_PLACES && records.every((record) => record !== undefined)
    ? records
    : undefined;
}

/** `{"A": [1, 12]}` gives a row's first and last seat, and `{"LH1": [5, 6]}` a room's two sides. Places start from 0 or 1. */
function fromPairs(entries: Fields): Fields[] | undefined {
  const pairs = entries.flatMap(([name, item]) => (isPair(item) ? [[name, ...item] as const] : []));
  if (pairs.length < entries.length) return undefined;
  const headed = (...headings: string[]): Fields[] =>
    pairs.map((values) => headings.map((heading, index) => [heading, values[index]]));
  if (pairs.every(([name, first, last]) => /^[A-Z]$/.test(name) && last - first > 2))
    return headed('row', 'first seat', 'last seat');
  return pairs.every(([name, ...sides]) => /\d/.test(name) && Math.min(...sides) > 1)
    ? headed('name', 'part 1', 'part 2')
    : undefined;
}

/** The records of `[{…}, {…}]`, of `["Ann", "Bo"]`, of columns, or of `{"Elm": …, "Oak": …}`. */
export function recordsIn(value: unknown, key: string, isHeading: IsHeading): Fields[] {
  if (Array.isArray(value)) return areLengths(key, value) ? [] : fromList(value, key);
  const entries = isObject(value) ? Object.entries(value) : [];
  const all = (test: (item: unknown) => boolean): boolean => entries.every(([, item]) => test(item));
  if (entries.length === 0 || entries.every(([name]) => isHeading(name) || FINER_LIST.test(name)))
    return entries.length > 1 && all(isColumn) ? fromColumns(entries) : [];
  if (entries.length === 1) return FINER_LIST.test(key) && all(isObject) ? fromKeyed(entries) : [];
  if (all(isColumn) && entries.some(([name]) => isHeading(name))) return fromColumns(entries);
  if (isHeading('seat') && !isHeading('group') && all(isKeyedBySeat)) return fromSeatKeys(entries);
  const places = fromPairs(entries) ?? fromPlaces(entries);
  if (places) return places;
  if (all(isObject)) return fromKeyedGroups(entries, isHeading) ?? fromKeyed(entries);
  const pairs = (keyHeading: string): Fields[] =>
    entries.map(([name, item]) => [
      [keyHeading, name],
      ['value', item],
    ]);
  if (all((item) => typeof item === 'number')) return pairs('name');
  const keysHave = (sign: RegExp): boolean => entries.every(([name]) => sign.test(name));
  // The keys of a single record are words that a programmer chose, with no digits or spaces.
  if (all((item) => item === null || isPlain(item)))
    return keysHave(/^\S*\d$|^\w*\d{4}\w*$/) ? pairs('id') : keysHave(/ |\P{ASCII}/u) ? pairs('name') : [];
  return fromGroups(entries, isHeading);
}
