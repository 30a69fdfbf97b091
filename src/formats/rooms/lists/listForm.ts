import { listed, quote } from '../../messages';
import { columnLetters } from '../../table/box';
import { isTotal, numberIn, shareOf } from '../../table/cells';
import { cellOf, hasColumn, namedColumns } from '../../table/headings';
import { keysOf } from '../../table/records';
import { widthOf, type Fields, type Line, type Table } from '../../table/table';
import type { DraftRoom, Notes } from '../draft';
import { ROOM_HEADINGS, TYPE_CODES, typeIn, type RoomColumns } from '../roomWords';
import { couldBeSizes } from './guessSizes';
import { givesIdRanges } from './idRanges';
import { partsOfLabel } from './labelParts';
import { areOnlyNumbered, readNumberedSeats } from './numberedSeats';
import { givesRanges, readRowList } from './ranges';
import { roomNamer, withNamesFound } from './roomNames';
import { readSeatList } from './seatList';
import { givesRows, readSizes } from './sizes';

/** What a line of a list stands for. */
export const LIST_KINDS = {
  coordinates: 'Seats with coordinates',
  seats: 'A line per seat',
  numbered: 'Numbered seats, with no layout',
  rows: 'A line per row',
  shapes: 'Rooms, with their rows and the seats in each',
  capacities: 'Rooms and their capacities',
};

const FEWEST_TYPES = 4;

export interface ListForm {
  kind?: keyof typeof LIST_KINDS;
  /** As they are read, which may differ from what their headings say. */
  columns: RoomColumns;
  doubt?: string;
}

/** Whether these columns could hold rooms, whatever is in them. */
export function couldHoldRooms(columns: RoomColumns): boolean {
  const has = (...fields: (keyof RoomColumns)[]): boolean => hasColumn(columns, ...fields);
  if ((has('x') && has('row', 'y')) || givesIdRanges(columns)) return true;
  if (has('row') && ((has('first') && has('last')) || has('perRow', 'code', 'benches'))) return true;
  return has('seat', 'label', 'capacity') || (has('room') && has('layout', 'benches')) || givesRows(columns);
}

export function areRecordsOfRooms(records: Fields[]): boolean {
  const keys = keysOf(records);
  // A bare list of "seats" may hold only those who sit in them.
  const areOccupants =
    keys.length === 1 && shareOf(records.flat(), ([, value]) => /\d/.test(String(value))) < 0.5;
  return !areOccupants && couldHoldRooms(namedColumns(ROOM_HEADINGS, keys));
}

/** Each room has one line, with numbers above 1 for its "row" and "column". As a seat, that would be a room of one. */
function holdsSizes(lines: Line[], columns: RoomColumns): boolean {
  const nameOf = roomNamer(lines, { ...columns, building: columns.building ?? columns.section });
  const rooms = lines.filter(({ cells }) => !isTotal(cells) && cells.some((cell) => /\p{N}/u.test(cell)));
  const counts = rooms.map((line) =>
    [columns.rows ?? columns.row, columns.perRow ?? columns.seat].map(
      (column) => numberIn(line.cells[column ?? -1] ?? '') ?? 0,
    ),
  );
  return (
    rooms.length > 0 &&
    new Set(rooms.map(nameOf).filter(Boolean)).size > 0.8 * rooms.length &&
    shareOf(counts, (both) => both.every((count) => count > 1)) > 0.7
  );
}

/** The first unread column with something short and different on every line. */
function columnOfNames(lines: Line[], columns: RoomColumns): number | undefined {
  const read = Object.values({ ...columns, code: null });
  return [...Array(widthOf(lines)).keys()].find(
    (column) =>
      !read.includes(column) &&
      lines.length > 2 &&
      new Set(lines.map(({ cells }) => cells[column]).filter((cell) => /^\S{0,5}\d$/.test(cell ?? '')))
        .size === lines.length,
  );
}

/** Hardly two seats share a y, but their labels name their rows. */
function areRowsCurved(lines: Line[], columns: RoomColumns): boolean {
  const ys = new Set(lines.map((line) => cellOf(line, columns, 'y')));
  if (ys.size < 0.4 * lines.length) return false;
  const rows = lines.map(
    (line) => partsOfLabel(cellOf(line, columns, 'seat') || cellOf(line, columns, 'label'))?.row,
  );
  const count = new Set(rows.filter(Boolean)).size;
  return shareOf(rows, Boolean) > 0.8 && count > 1 && count <= ys.size / 2;
}

/** Coordinates may place rooms on a campus. Beside each of its seats, a room's capacity would come again and again. */
function placesRooms(lines: Line[], columns: RoomColumns): boolean {
  const sizes = lines.map((line) => cellOf(line, columns, 'capacity'));
  const rooms = new Set(lines.map((line) => cellOf(line, columns, 'room')));
  return (
    couldBeSizes(sizes) &&
    (hasColumn(columns, 'room') ? rooms.size > 0.8 * lines.length : new Set(sizes).size > 2)
  );
}

/** "Type" may as well hold prices. */
function withoutStrangeTypes(lines: Line[], form: ListForm): ListForm {
  const types = lines.map((line) => cellOf(line, form.columns, 'type')).filter(Boolean);
  const isRead = form.kind === 'seats' || form.kind === 'coordinates';
  if (!isRead || types.length < FEWEST_TYPES || types.some(typeIn)) return form;
  const doubt = `The types ${listed([...new Set(types)].map(quote))} are not known, and were passed over. The known ones are ${TYPE_CODES}.`;
  return { ...form, columns: { ...form.columns, type: null }, doubt: [form.doubt, doubt].join(' ').trim() };
}

export function listFormOf(lines: Line[], columns: RoomColumns): ListForm {
  const form = likeliestForm(lines, columns);
  return READERS[form.kind ?? 'seats'] === readSizes
    ? { ...form, columns: withNamesFound(lines, form.columns) }
    : withoutStrangeTypes(lines, form);
}

/** Benches are counted, with no word of how they stand. */
function formOfBenches({ benches, perBench, ...columns }: RoomColumns): ListForm {
  return typeof perBench === 'number'
    ? {
        kind: 'shapes',
        columns: { ...columns, rows: benches, perRow: perBench },
        doubt:
          'The list does not say how the benches stand, so each was made a row. For the real map, give "rows" and "benches per row".',
      }
    : {
        kind: 'capacities',
        columns: { ...columns, capacity: benches },
        doubt: 'Each bench or desk was taken to seat one. If it seats more, add a "seats per bench" column.',
      };
}

function likeliestForm(lines: Line[], columns: RoomColumns): ListForm {
  const has = (...fields: (keyof RoomColumns)[]): boolean => hasColumn(columns, ...fields);
  if (has('x') && !has('row', 'seat', 'label') && placesRooms(lines, columns))
    return { kind: 'capacities', columns: { ...columns, x: null, y: null } };
  if (has('x') && !has('row') && has('seat', 'label') && areRowsCurved(lines, columns))
    return {
      kind: 'seats',
      columns: { ...columns, seat: columns.seat ?? columns.label, label: null, x: null, y: null },
      doubt:
        'The coordinates do not lie in straight rows, so the seats were placed by their labels. Add any aisles in the editor.',
    };
  if (has('x') && has('row', 'y', 'seat')) {
    const label = has('seat', 'label') ? undefined : columnOfNames(lines, columns);
    return label === undefined
      ? { kind: 'coordinates', columns }
      : {
          kind: 'coordinates',
          columns: { ...columns, label },
          doubt: `Column ${columnLetters(label)} differs on every line, so it was read as the seats' labels.`,
        };
  }
  if (givesRows(columns)) return { kind: 'shapes', columns };
  if (has('row', 'rows') && has('seat', 'perRow') && !has('label', 'type') && holdsSizes(lines, columns)) {
    const { row, seat, ...rest } = columns;
    const doubt =
      'Each room has a single line, so its "row" and "column" were read as how many there are of each.';
    return {
      kind: 'shapes',
      columns: { ...rest, rows: columns.rows ?? row, perRow: columns.perRow ?? seat },
      doubt,
    };
  }
  if (has('row') && givesRanges(lines, columns)) return { kind: 'rows', columns };
  const numbered = {
    ...columns,
    seat: columns.seat ?? columns.label,
    label: has('seat') ? columns.label : null,
  };
  const rooms = new Set(lines.map((line) => cellOf(line, columns, 'room')).filter(Boolean)).size;
  // A room's capacity may be repeated beside each of its seats.
  const areRoomsRepeated = rooms > 0 && rooms <= lines.length / 2;
  if (!has('row', 'y') && (!has('capacity') || areRoomsRepeated) && areOnlyNumbered(lines, numbered))
    return rooms > 0.8 * lines.length && numberIn(cellOf(lines[0], numbered, 'seat')) !== undefined
      ? {
          kind: 'capacities',
          columns: { ...columns, seat: null, label: null, capacity: numbered.seat },
          doubt: 'Each room has a single line, so the number beside it was read as its capacity.',
        }
      : { kind: 'numbered', columns: numbered };
  if (has('seat') && (has('row', 'y') || !has('capacity') || areRoomsRepeated))
    return { kind: 'seats', columns };
  const isRoomALine = rooms === lines.length;
  if (has('row') && has('perRow', 'capacity') && !isRoomALine) return { kind: 'rows', columns };
  if (has('row') && has('benches') && !has('perBench') && !isRoomALine)
    return { kind: 'rows', columns: { ...columns, perRow: columns.benches, benches: null } };
  if (has('capacity', 'layout')) return { kind: 'capacities', columns };
  if (has('room') && has('benches') && !has('row', 'label')) return formOfBenches(columns);
  // Beside a row, a bare "number" is the seat's.
  if (has('row') && has('code') && !has('label'))
    return { kind: 'seats', columns: { ...columns, seat: columns.code, code: null } };
  // Labels such as A1 say where each seat is.
  return has('label')
    ? { kind: 'seats', columns: { ...columns, seat: columns.label, label: null } }
    : { columns };
}

const READERS = {
  coordinates: readSeatList,
  seats: readSeatList,
  numbered: readNumberedSeats,
  rows: readRowList,
  shapes: readSizes,
  capacities: readSizes,
};

export function readList(
  table: Table,
  lines: Line[],
  { kind, columns, doubt }: ListForm,
  notes: Notes,
): Iterable<DraftRoom> {
  if (doubt) notes.warnings.push(doubt);
  return READERS[kind ?? 'seats'](table, lines, columns, notes);
}
