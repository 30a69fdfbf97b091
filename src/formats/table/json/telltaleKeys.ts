// An object's keys may be seats, places, rows, rooms or ids. Their form and that of their values say which.

import type { Fields } from '../table';
import { fieldsOf, isCount, type IsHeading, isObject, isPair, isPlain } from './values';

const FEWEST_PLACES = 4;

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

/** `{"Elm": [40, "lab"]}` or `{"20231001": ["Ada", "Quill"]}`. A list of one kind under any other key is a group. */
function fromTuples(entries: Fields): Fields[] | undefined {
  const lists = entries.flatMap(([, item]) => (Array.isArray(item) && item.every(isPlain) ? [item] : []));
  const forms = new Set(lists.map((list) => String(list.map((each) => typeof each))));
  if (lists.length < entries.length || forms.size > 1) return undefined;
  const isMixed = new Set(lists[0].map((each) => typeof each)).size > 1;
  const areIds = lists[0].length <= 2 && entries.every(([name]) => /\d{5}/.test(name));
  return isMixed || areIds
    ? entries.map(([name], index) => [
        ['id', name],
        ...lists[index].map((each, at): Fields[number] => [`part ${at + 1}`, each]),
      ])
    : undefined;
}

/** `{"Arts": {"A101": 40}, "Law": {"L2": 60}}`. Records would share their keys. */
function fromSizesInGroups(entries: Fields, isHeading: IsHeading): Fields[] | undefined {
  if (!isHeading('building') || !entries.every(([, group]) => isObject(group))) return undefined;
  const rooms = entries.flatMap(([building, group]) =>
    Object.entries(group as object).map(([name, size]): Fields => [
      ['building', building],
      ['name', name],
      ['value', size],
    ]),
  );
  const isRoom = ([, [, name], [, size]]: Fields): boolean =>
    isCount(size) && /\d{3}|\S \d/.test(String(name));
  return rooms.length > 0 && rooms.every(isRoom) ? rooms : undefined;
}

export function fromTelltaleKeys(entries: Fields, isHeading: IsHeading): Fields[] | undefined {
  if (isHeading('seat') && !isHeading('group') && entries.every(([, item]) => isKeyedBySeat(item)))
    return fromSeatKeys(entries);
  return (
    fromPairs(entries) ?? fromPlaces(entries) ?? fromTuples(entries) ?? fromSizesInGroups(entries, isHeading)
  );
}
