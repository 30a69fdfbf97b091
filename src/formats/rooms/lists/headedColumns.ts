// What a list's headings mean, given what stands below them.

import { hasKnownName } from '../../roster/names/knownNames';
import { ROSTER_HEADINGS } from '../../roster/rosterWords';
import { flagIn, keyword, numberIn, shareOf } from '../../table/cells';
import { cellOf, hasColumn, HEADER_DEPTH, namedColumns } from '../../table/headings';
import { cellsByColumn, type Line, type Table } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import { BARE_NAME, IN_SERVICE, ROOM_HEADINGS, type RoomColumns } from '../roomWords';
import { benchColumns } from './benchSides';
import { couldBeSizes } from './guessSizes';
import { areBetterNames, isCodeTheName } from './roomNames';

/** Only a column of yes and no, with some yes: where no seat is "active", that means something else. */
export function withInService({ lines }: Table, header: Line | undefined, columns: RoomColumns): RoomColumns {
  const column = header?.cells.findIndex((heading) => IN_SERVICE.test(keyword(heading))) ?? -1;
  if (!header || column < 0 || !hasColumn(columns, 'seat', 'label', 'x')) return columns;
  const answers = new Set(
    lines
      .filter(({ number, cells }) => number > header.number && cells[column])
      .map(({ cells }) => flagIn(cells[column])),
  );
  return answers.has(true) && !answers.has(undefined) ? { ...columns, inService: column } : columns;
}

export function firstLinesBelow({ lines }: Table, header: Line): Line[] {
  return lines.slice(0, 2 * HEADER_DEPTH).filter(({ number }) => number > header.number);
}

/**
 * A "name" that differs from seat to seat is whoever sits there.
 * Sizes may also stand under "row" and "column", but they do not start from 1.
 */
function namesOccupants(below: Line[], header: Line, columns: RoomColumns): boolean {
  const isBare = BARE_NAME.test(keyword(cellOf(header, columns, 'room')));
  if (!isBare || hasColumn(columns, 'capacity', 'rows') || !hasColumn(columns, 'seat', 'label', 'x'))
    return false;
  if (hasColumn(namedColumns(ROSTER_HEADINGS, header.cells), 'given')) return true;
  const names = below.map((line) => cellOf(line, columns, 'room')).filter(Boolean);
  const couldBeSize = (field: 'row' | 'seat'): boolean =>
    hasColumn(columns, field) && below.every((line) => (numberIn(cellOf(line, columns, field)) ?? 0) > 1);
  const areSizes = (couldBeSize('seat') || couldBeSize('row')) && !hasColumn(columns, 'x', 'label');
  const arePeople =
    shareOf(names, (name) => hasKnownName(name) && !namesRoom(name) && !/\d/.test(name)) > 0.7;
  return names.length > 2 && new Set(names).size > names.length / 2 && (!areSizes || arePeople);
}

/** A few words, each beside several capacities: "Lab", "Hall". */
function namesKindsOfRoom(below: Line[], header: Line, columns: RoomColumns): boolean {
  if (
    !hasColumn(columns, 'room') ||
    !hasColumn(columns, 'capacity') ||
    hasColumn(columns, 'row', 'seat', 'label', 'building', 'section')
  )
    return false;
  const count = (...fields: ('room' | 'capacity')[]): number =>
    new Set(below.map((line) => String(fields.map((field) => cellOf(line, columns, field))))).size;
  const hasOtherNames = header.cells.some(
    (_, column) =>
      column !== columns.capacity && new Set(below.map(({ cells }) => cells[column])).size === below.length,
  );
  return hasOtherNames && count('room') <= below.length / 3 && count('room', 'capacity') >= 2 * count('room');
}

/** Beside a size, and with nothing to place it, a bare "label" such as A101 is a room's. */
function labelsRooms(below: Line[], header: Line, columns: RoomColumns): boolean {
  if (keyword(cellOf(header, columns, 'label')) !== 'label' || hasColumn(columns, 'room', 'row', 'seat', 'x'))
    return false;
  return (
    shareOf(below, (line) => /\d{3}/.test(cellOf(line, columns, 'label'))) > 0.7 &&
    cellsByColumn(below).some((cells, column) => column !== columns.label && couldBeSizes(cells))
  );
}

/** A room's "size" may be its floor's. */
function isArea(heading: string, cells: string[]): boolean {
  return (
    /\b(m2|sqm|sq\.? ?(m|ft)|ft2|qm)\b/i.test(heading.normalize('NFKC').replaceAll('_', ' ')) ||
    shareOf(cells, (cell) => /^\d+[.,][1-9]\d?$/.test(cell)) > 0.5
  );
}

export function columnsUnder(table: Table, header: Line | undefined): RoomColumns {
  const { lines } = table;
  const below = header ? firstLinesBelow(table, header) : [];
  const headings = header?.cells ?? [];
  const columns = withInService(table, header, namedColumns(ROOM_HEADINGS, headings));
  const nextBest = (field: 'room' | 'capacity'): RoomColumns[typeof field] =>
    namedColumns(ROOM_HEADINGS, headings.with(columns[field] ?? 0, ''))[field] ?? columns[field];
  // "Desk no." may head the desks' own numbers.
  if (header && countsFromOne(below, columns)) {
    const other = nextBest('capacity');
    if (other === columns.capacity) columns.seat ??= other;
    columns.capacity = other === columns.capacity ? undefined : other;
  }
  // Beside a seat, a "name" is a person's and the "location" is the room. Beside a size, the name is the room's.
  if (/^location$/i.test(headings[columns.room ?? -1] ?? '') && !hasColumn(columns, 'seat', 'label'))
    columns.room = nextBest('room');
  const cellsIn = (column?: number | null): string[] =>
    below.flatMap(({ cells }) => (cells.length > 1 && cells[column ?? -1]) || []);
  if (
    /id$/i.test(headings[columns.room ?? -1] ?? '') &&
    !hasColumn(columns, 'seat', 'label', 'x') &&
    areBetterNames(cellsIn(nextBest('room')), cellsIn(columns.room))
  )
    columns.room = nextBest('room');
  if (header && labelsRooms(below, header, columns))
    [columns.room, columns.label] = [columns.label, undefined];
  if (header && (namesOccupants(below, header, columns) || namesKindsOfRoom(below, header, columns)))
    columns.room = namedColumns(
      ROOM_HEADINGS,
      headings.map((heading) => (heading === headings[columns.room ?? 0] ? '' : heading)),
    ).room;
  if (header && !hasColumn(columns, 'room') && hasColumn(columns, 'seat', 'label'))
    columns.room = columnOfRooms(below, headings, columns);
  if (header && isCodeTheName(below, columns)) columns.room = columns.code;
  Object.assign(columns, benchColumns(headings, columns));
  if (isArea(headings[columns.capacity ?? -1] ?? '', cellsIn(columns.capacity))) {
    const other = nextBest('capacity');
    columns.capacity = other === columns.capacity ? undefined : other;
  }
  // The capacity for examinations may never have been filled in, or only be `large`.
  if (
    hasColumn(columns, 'capacity') &&
    !lines.some((line) => line !== header && /\p{N}/u.test(cellOf(line, columns, 'capacity')))
  )
    columns.capacity = nextBest('capacity');
  return columns;
}

/** Under a heading that is not known, rooms show themselves by their names: "Lecture Theatre 1". */
function columnOfRooms(lines: Line[], headings: string[], columns: RoomColumns): number | undefined {
  const read = Object.values(columns);
  return [...headings.keys()].find(
    (column) =>
      !read.includes(column) &&
      shareOf(lines, ({ cells }) => /\d/.test(cells[column] ?? '') && namesRoom(cells[column])) > 0.8 &&
      new Set(lines.map(({ cells }) => cells[column])).size <= lines.length / 3,
  );
}

function countsFromOne(lines: Line[], columns: RoomColumns): boolean {
  const numbers = lines.flatMap((line) => numberIn(cellOf(line, columns, 'capacity')) ?? []);
  return (
    numbers.length > 4 &&
    numbers[0] === 1 &&
    numbers.every((number, index) => number === 1 || number === numbers[index - 1] + 1) &&
    shareOf(numbers, (number) => number > 1) > 0.7
  );
}
