// A notice may give each room its first and last candidate or desk, and no number of seats.

import { groupBy } from '../../../engine/groupBy';
import { quote } from '../../messages';
import { isTotal } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import type { Line } from '../../table/table';
import type { RoomColumns } from '../roomWords';
import { withFields, type Listing } from './listing';
import { roomNamer } from './roomNames';
import { inFullestSitting } from './sittings';

const ENDS_IN_NUMBER = /^(.{0,30}?)(\d{1,12})$/;

export function givesIdRanges(columns: RoomColumns): boolean {
  return (
    (['room', 'first', 'last'] as const).every((field) => hasColumn(columns, field)) &&
    !hasColumn(columns, 'row', 'seat', 'label', 'capacity', 'rows', 'benches', 'layout')
  );
}

/** How many there are from one to the other, if they differ only in the number at their end. */
function countBetween(first: string, last: string): number | undefined {
  const [from, to] = [first, last].map((id) => ENDS_IN_NUMBER.exec(id.toUpperCase()));
  const count = from && to && from[1] === to[1] ? Number(to[2]) - Number(from[2]) + 1 : 0;
  return count > 0 ? count : undefined;
}

/** Gives each room a capacity: the sum of its ranges in its fullest sitting. */
export function withRangesCounted(listing: Listing, warnings: string[]): Listing {
  const { header, lines, columns } = listing;
  if (!givesIdRanges(columns)) return listing;
  const endsOn = (line: Line): [string, string] => [
    cellOf(line, columns, 'first'),
    cellOf(line, columns, 'last'),
  ];
  const countOn = (line: Line): number => (isTotal(line.cells) ? 0 : (countBetween(...endsOn(line)) ?? 0));
  const nameOf = roomNamer(lines, columns);
  let above = '';
  const rooms = groupBy(lines.filter(countOn), (line) => (above = nameOf(line) || above));
  const roomOf = new Map([...rooms.values()].flatMap((own) => own.map((line) => [line, own] as const)));
  warnings.push(
    'Each room was given a seat for every number from its first to its last. It may have more, or numbers may be missing.',
  );
  return withFields(
    { ...listing, columns: { ...columns, first: null, last: null } },
    ['capacity'],
    (line) => {
      const own = roomOf.get(line);
      if (!own) return isTotal(line.cells) ? 'a total' : `${quote(endsOn(line).join(' to '))} is not a range`;
      if (line !== own[0]) return `was added to the room on line ${own[0].number}`;
      return [[String(inFullestSitting(own, header, countOn))]];
    },
  );
}
