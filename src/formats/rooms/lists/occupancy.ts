// Some lists say only how a room was used: who sat in it, or how many. It has at least that many seats.

import { groupBy } from '../../../engine/groupBy';
import { quote } from '../../messages';
import { holdsKnownNames } from '../../roster/names/nameColumns';
import { identifiesPeople, ROSTER_HEADINGS } from '../../roster/rosterWords';
import { isTotal, keyword, numberIn } from '../../table/cells';
import { cellOf, hasColumn, lookUp, namedColumns, unreadHeadings } from '../../table/headings';
import { filledCells, skip, type Line, type Table } from '../../table/table';
import { ROOM_HEADINGS, type RoomColumns } from '../roomWords';
import { firstLinesBelow } from './headedColumns';
import { couldHoldRooms } from './listForm';
import { withFields, type Listing } from './listing';
import { roomNamer } from './roomNames';
import { inFullestSitting, sittingReader } from './sittings';

const PERSONAL = new Set(['id', 'name', 'given', 'family', 'email']);
/** What a room may have many of, with a line for each. */
const OF_EACH_LINE = /^((week|exam)?(day|date)|(time)?slot|period|session|equipment|feature|resource)$/;
const OF_CANDIDATES = /allocat|allot|assigned|used|students|candidates|^(no|number)ofseats$/;

const placeOn = (line: Line, columns: RoomColumns): string =>
  `${cellOf(line, columns, 'room')}\n${cellOf(line, columns, 'row')}`;

/** For a line per person, with their room or table and no seat. */
export function columnsOfOccupants(table: Table, header: Line | undefined): RoomColumns | undefined {
  const people = namedColumns(ROSTER_HEADINGS, header?.cells ?? []);
  if (!header || !identifiesPeople(people)) return undefined;
  const others = header.cells.map((cell) =>
    PERSONAL.has(lookUp(ROSTER_HEADINGS, cell)?.field ?? '') ? '' : cell,
  );
  const columns = { ...namedColumns(ROOM_HEADINGS, others), code: null };
  if (!hasColumn(columns, 'room', 'row') || couldHoldRooms(columns)) return undefined;
  const lines = firstLinesBelow(table, header);
  // Rooms have a "name" and an "id" too.
  const areNamed = holdsKnownNames(lines.flatMap((line) => cellOf(line, people, 'name') || []));
  const isPlainId = /^(id|name)?$/.test(keyword(cellOf(header, people, 'id')));
  if (!areNamed && isPlainId && !hasColumn(people, 'given', 'family', 'email')) return undefined;
  const places = new Set(lines.map((line) => placeOn(line, columns)));
  return places.size <= lines.length / 2.5 ? columns : undefined;
}

/** Numbers the people of each room, or each row, afresh in each sitting. */
export function withOccupantsNumbered(listing: Listing, warnings: string[]): Listing {
  const { header, columns } = listing;
  const sittingOn = sittingReader(header);
  const counts = new Map<string, number>();
  let place = '';
  warnings.push(
    'The list says who sat where, but gives no seats. Each person was given one, so there may be more.',
  );
  return withFields(listing, ['seat'], (line) => {
    if (isTotal(line.cells)) return 'a total';
    if (filledCells(line).every((cell) => cell === cellOf(line, columns, 'room'))) return 'nobody is named';
    const own = placeOn(line, columns);
    place = own.trim() ? own : place;
    const key = `${sittingOn(line)}\n${place}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return [[String(counts.get(key))]];
  });
}

/** A list of bookings has a room again for each course, person or day: with its capacity, or with the seats that the course takes. */
export function withRoomsOnce(listing: Listing, warnings: string[]): Listing {
  const { table, header, lines, columns, skipped } = listing;
  const unread = unreadHeadings(header, columns);
  const about = namedColumns(ROSTER_HEADINGS, unread);
  const isOfRooms =
    hasColumn(columns, 'room') &&
    hasColumn(columns, 'capacity') &&
    !hasColumn(columns, 'row', 'seat', 'label', 'rows');
  const hasLineEach =
    hasColumn(about, 'course', 'id', 'given') ||
    unread.some((heading) => OF_EACH_LINE.test(keyword(heading)));
  if (!header || !isOfRooms || !hasLineEach) return listing;
  const nameOf = roomNamer(lines, columns);
  const sizeOn = (line: Line): number => numberIn(cellOf(line, columns, 'capacity')) ?? 0;
  const booked = lines.filter((line) => nameOf(line) && sizeOn(line) > 0 && !isTotal(line.cells));
  const rooms = [...groupBy(booked, nameOf).values()];
  const heading = cellOf(header, columns, 'capacity');
  const areShares = hasColumn(about, 'course') && OF_CANDIDATES.test(keyword(heading));
  const isRepeated = (own: Line[]): boolean => new Set(own.map(sizeOn)).size === 1;
  if (rooms.length === booked.length || (!areShares && !rooms.every(isRepeated))) return listing;

  const addsUp = areShares && (!rooms.every(isRepeated) || !lookUp(ROOM_HEADINGS, heading));
  const firsts = new Map(
    rooms.map((own) => [own[0], addsUp ? inFullestSitting(own, header, sizeOn) : sizeOn(own[0])]),
  );
  for (const [first, ...again] of rooms)
    for (const line of again) skipped.push(skip(table, line, `has the same room as line ${first.number}`));
  warnings.push(
    addsUp
      ? `Rooms come again for each course, so ${quote(heading)} was added up for each room's fullest sitting. There may be more seats.`
      : 'Rooms that come again were read once.',
  );
  const isBooked = new Set(booked);
  return {
    ...listing,
    lines: lines.flatMap((line) =>
      firsts.has(line)
        ? { ...line, cells: line.cells.with(columns.capacity ?? 0, String(firsts.get(line))) }
        : isBooked.has(line)
          ? []
          : line,
    ),
  };
}
