import { groupBy } from '../../../engine/groupBy';
import { rowsOfCapacity } from '../../../workspace/rooms/newRoom';
import { onLines, quote } from '../../messages';
import { flagIn, isTotal, keyword, numberIn } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { placeOf, skip, type Line, type Table } from '../../table/table';
import type { DraftRoom, DraftRow, Notes } from '../draft';
import { checkLimit } from '../roomLimits';
import { fallbackName } from '../roomName';
import { SEAT_UNIT, type RoomColumns } from '../roomWords';
import { roomNamer, whereaboutsOn } from './roomNames';
import { sumLines } from './totals';

// "12.000" could be twelve or twelve thousand; "1.200" can only be a whole number in one way.
const THOUSANDS = /^[1-9]\d{0,2}([,.' ]\d{3})+$/;
const TWO_READINGS = /^\d{1,3}[,.]000$/;

/** Any other remark may change the number: `40 (20 for examinations)`. */
const HEDGE = /^(~|≈|approx\.?|about|ca?\.|max\.?|up to) ?| ?(max\.?|\(incl[^()]*\))$/gi;

/** Rows by seats in a row. */
export const LAYOUT = /^([1-9]\d*) ?(?:[x×*]|by|rows (?:of|[x×])) ?([1-9]\d*)(?: seats| desks)?$/i;

const DIFFERENCES = {
  shared:
    'is about two or three times the rows by the columns, so each column was taken for benches of that many',
  short: 'is a little less than the rows hold, so the room was made shorter at the back',
  other: 'is not what the rows hold. The rows were followed: check whether a place seats more than one',
};

type Difference = keyof typeof DIFFERENCES;
type Shape = [rows: number, benches: number, perBench: number];

/** A line per room, with its capacity, or its rows and what each holds. */
export function* readSizes(
  table: Table,
  lines: Line[],
  columns: RoomColumns,
  notes: Notes,
): Generator<DraftRoom> {
  const nameOf = roomNamer(lines, columns);
  const differing: Record<Difference, number[]> = { shared: [], short: [], other: [] };
  const unread: Line[] = [];
  const sums = sumLines(lines, columns);
  const repeats = repeatedLines(lines, columns);
  for (const line of lines) {
    const name = hasColumn(columns, 'room') ? nameOf(line) : fallbackName(table);
    const place = placeOf(table, line.number);
    const whereabouts = whereaboutsOn([line], columns);
    const capacity = countIn(cellOf(line, columns, 'capacity'), 'capacity');
    const shape = isTotal(line.cells) || sums.has(line) ? 'a total' : shapeOn(line, columns);
    // A room with no rows given may still have a capacity.
    const size =
      shape === undefined ||
      (typeof shape === 'string' && !cellOf(line, columns, 'rows') && shape !== 'a total')
        ? capacity
        : shape;
    if (typeof size === 'string' && size !== 'a total') unread.push(line);
    if (typeof size === 'string') notes.skipped.push(skip(table, line, size));
    else if (!name) notes.skipped.push(skip(table, line, 'no room is named'));
    else if (repeats.has(line)) notes.skipped.push(skip(table, line, `repeats line ${repeats.get(line)}`));
    else if (typeof size === 'number') {
      checkLimit(place, size, 'seats in a room');
      yield { name, place, whereabouts, rows: rowsFor(size, flagIn(cellOf(line, columns, 'stepFree'))) };
    } else {
      const given = withBenchesInAll(size, capacity, columns);
      const [rows, benches, perBench] = withSharedPlaces(given, capacity);
      const perRow = benches * perBench;
      checkLimit(place, rows, 'rows in a room');
      checkLimit(place, perRow, 'cells in a row');
      checkLimit(place, rows * perRow, 'seats in a room');
      const spare = typeof capacity === 'number' ? rows * perRow - capacity : 0;
      const isShort = spare > 0 && (spare < perRow || spare <= (rows * perRow) / 4);
      if (perRow !== given[1] * given[2]) differing.shared.push(line.number);
      else if (spare !== 0) differing[isShort ? 'short' : 'other'].push(line.number);
      const rowOf = (length: number): DraftRow => ({
        cells: Array.from({ length }, (_, column) => ({
          column,
          aisleAfter: (column + 1) % perBench === 0 && column + 1 < length,
        })),
      });
      const seats = rows * perRow - (isShort ? spare : 0);
      const drafted = Array<DraftRow>(Math.ceil(seats / perRow)).fill(rowOf(perRow));
      yield {
        name,
        place,
        whereabouts,
        rows: drafted.with(-1, rowOf(seats % perRow || perRow)),
        defaultType: 'C',
      };
    }
  }
  notes.warnings.push(...doubtsAboutUnread(unread, lines.length, columns));
  for (const [kind, numbers] of Object.entries(differing))
    if (numbers.length > 0)
      notes.warnings.push(`The capacity on ${onLines(numbers)} ${DIFFERENCES[kind as Difference]}.`);
}

/** Each line that was entered twice, with the number of the first. Two rooms may both be "Seminar room", but not both PB214. */
function repeatedLines(lines: Line[], columns: RoomColumns): Map<Line, number> {
  const numbered = lines.filter((line) => /\d/.test(cellOf(line, columns, 'room')));
  return new Map(
    [...groupBy(numbered, ({ cells }) => cells.join('\n')).values()].flatMap(([first, ...again]) =>
      again.map((line) => [line, first.number] as const),
    ),
  );
}

/** Most skipped lines are notes, or rooms with no size. These look like rooms that have one. */
function doubtsAboutUnread(unread: Line[], all: number, columns: RoomColumns): string[] {
  const sizeOn = (line: Line): string => cellOf(line, columns, 'capacity') + cellOf(line, columns, 'layout');
  const unclear = unread.filter(
    (line) => cellOf(line, columns, 'room') && /[1-9]/.test(sizeOn(line)) && /\p{L}/u.test(sizeOn(line)),
  );
  const shifted = unread.filter(
    (line) => !sizeOn(line) && line.cells.length > 1 && Number(line.cells.at(-1)) > 0,
  );
  const where = (own: Line[]): string => onLines(own.map(({ number }) => number));
  return [
    unclear.length > 0 &&
      `The number of seats on ${where(unclear)} is not clear, so nothing there was read. Write it as a plain number.`,
    shifted.length >= Math.max(2, all / 10) &&
      `No room was read from ${where(shifted)}, where the column for the size is empty. Check that no cells have shifted.`,
  ].filter((doubt) => doubt !== false);
}

/** Beside "rows", the benches may be those of the whole room. The capacity shows it. */
function withBenchesInAll(shape: Shape, capacity: number | string, columns: RoomColumns): Shape {
  const [rows, benches, perBench] = shape;
  if (hasColumn(columns, 'perRow') || !hasColumn(columns, 'perBench') || capacity !== benches * perBench)
    return shape;
  const inRow = Math.ceil(benches / rows);
  return [Math.ceil(benches / inRow), inRow, perBench];
}

/** A capacity of two or three times the places, or a few benches fewer, shows that each place is a bench. */
function withSharedPlaces(shape: Shape, capacity: number | string): Shape {
  const [rows, benches, perBench] = shape;
  const sharing = [2, 3].find((each) => {
    const taken = Number(capacity) / each;
    return Number.isInteger(taken) && taken <= rows * perBench && taken > 0.8 * rows * perBench;
  });
  return benches === 1 && sharing ? [rows, perBench, sharing] : shape;
}

export function givesRows(columns: RoomColumns): boolean {
  return hasColumn(columns, 'rows') && hasColumn(columns, 'perRow', 'benches');
}

/** Or the reason why it cannot be read. Beside seats on a bench, "columns" are benches. */
function shapeOn(line: Line, columns: RoomColumns): Shape | string | undefined {
  const [, rows, perRow] = LAYOUT.exec(cellOf(line, columns, 'layout')) ?? [];
  if (rows) return [Number(rows), 1, Number(perRow)];
  if (!givesRows(columns)) return undefined;
  const count = (field: keyof RoomColumns, what: string): number | string =>
    countIn(cellOf(line, columns, field), what);
  const across = count(hasColumn(columns, 'perRow') ? 'perRow' : 'benches', 'number in a row');
  const counts = [
    count('rows', 'number of rows'),
    ...(hasColumn(columns, 'perBench') ? [across, count('perBench', 'number on a bench')] : [1, across]),
  ];
  return counts.find((each) => typeof each === 'string') ?? (counts as Shape);
}

/** The number, or the reason why there is none. */
export function countIn(text: string, what: string): number | string {
  if (text === '') return `no ${what} is given`;
  if (TWO_READINGS.test(text))
    return `the ${what} ${quote(text)} can be read in two ways; write it in digits only`;
  const count =
    numberIn(
      THOUSANDS.test(text)
        ? text.replace(/\D/g, '')
        : text
            .replace(HEDGE, '')
            .replace(/(?<=\d) ?(\D+)$/, (unit) => (SEAT_UNIT.test(keyword(unit)) ? '' : unit)),
    ) ?? NaN;
  return Number.isInteger(count) && count > 0
    ? count
    : `the ${what} ${quote(text)} is not a whole number above 0`;
}

function rowsFor(capacity: number, stepFree: boolean | undefined): DraftRow[] {
  return rowsOfCapacity(capacity).map((row) => ({
    cells: Array.from(row, (_, column) => ({ column, type: 'I', stepFree })),
  }));
}
