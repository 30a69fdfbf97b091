import { rowLetters } from '../../../engine/labels';
import { holdsKnownNames } from '../../roster/names/nameColumns';
import { shareOf } from '../../table/cells';
import { cellOf, hasColumn, namedColumns } from '../../table/headings';
import { cellsByColumn, type Line } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import { ROOM_HEADINGS, type RoomColumns } from '../roomWords';
import { countIn, LAYOUT } from './sizes';

const MOST = 0.8;
/** Smaller numbers are more often floors, terms or marks. */
const SMALLEST_TYPICAL_ROOM = 10;
const LONGEST_SIDE = 30;

/** Where no heading says so: the column of numbers that could be capacities, and the column that names the rooms. */
export function guessSizeColumns(lines: Line[], header?: Line): RoomColumns | undefined {
  const named = namedColumns(ROOM_HEADINGS, header?.cells ?? []);
  if (lines.length < 2) return undefined;
  const values = cellsByColumn(lines);
  const columns = values.map((cells, column) => ({ column, cells }));
  const byForm = columnsByForm(values);
  if (byForm && !(header && hasColumn(byForm, 'building'))) return byForm;
  const isFree = (column: number): boolean => !Object.values(named).includes(column);
  const counts = columns.filter(({ column, cells }) => isFree(column) && couldBeSides(cells));
  const rowsOnce = new Set(
    lines.map((line) => `${cellOf(line, named, 'room')}\n${cellOf(line, named, 'row')}`),
  );
  if (hasColumn(named, 'row') && counts.length === 1 && rowsOnce.size === lines.length)
    return { ...named, perRow: counts[0].column };
  const varied = columns.filter(({ cells }) => new Set(cells.filter(Boolean)).size > MOST * lines.length);
  const room =
    named.room ??
    varied.find(({ cells }) => shareOf(cells, (cell) => /\p{L}/u.test(cell)) > MOST)?.column ??
    named.code ??
    (areLineNumbers(columns[0].cells) && areRoomNumbers(columns[1]?.cells ?? []) && columns.length > 2
      ? 1
      : varied.find(({ column }) => column === 0)?.column);
  const sizes = columns.filter(
    ({ column, cells }) => column !== room && isFree(column) && couldBeSizes(cells),
  );
  if (room === undefined || room >= columns.length) return undefined;
  const small = columns.filter(
    ({ column, cells }) => column !== room && isFree(column) && couldBeSides(cells),
  );
  if (small.length === 1 && sizes.every((each) => each === small[0]) && namesRows(columns[room].cells))
    return { row: room, perRow: small[0].column };
  if (sizes.length === 1 && !(small.length === 2 && small.includes(sizes[0])))
    return { ...named, room, capacity: sizes[0].column };
  if (columns.length - Number(room > 0 && areLineNumbers(columns[0].cells)) === 3 && small.length === 2)
    return { ...named, room, rows: small[0].column, perRow: small[1].column };
  // Headings that we do not know may say which is which, so the user is asked.
  if (header) return undefined;
  // Computers, projectors and opening hours are listed after the seats. People have marks, not seats.
  const { cells: names } = columns[room];
  const areRooms =
    shareOf(names, (name) => /\d/.test(name) || namesRoom(name)) > 0.6 &&
    shareOf(names, (name) => /\p{L}/u.test(name)) > MOST;
  const first = sizes.find(({ column }) => column > room);
  return first && areRooms && !columns.some(({ cells }) => holdsKnownNames(cells))
    ? { ...named, room, capacity: first.column }
    : undefined;
}

/** `Elm, 5x6`; `Row A, 1-12`; `Elm, 101, 40`. */
function columnsByForm(columns: string[][]): RoomColumns | undefined {
  const [first = [], second = [''], third] = columns;
  if (second.every((cell) => LAYOUT.test(cell))) return { room: 0, layout: 1 };
  if (namesRows(first) && second.every((cell) => /^\d+ ?[-–] ?\d+$/.test(cell))) return { row: 0, seat: 1 };
  const areInBuildings =
    columns.length === 3 &&
    !holdsKnownNames(first) &&
    !first.some((cell) => /\d/.test(cell)) &&
    second.every((cell) => /^\d{3,4}$/.test(cell)) &&
    couldBeSizes(third);
  return areInBuildings ? { building: 0, room: 1, capacity: 2 } : undefined;
}

function areLineNumbers(cells: string[]): boolean {
  return cells.every((cell, index) => Number(cell) === index + 1);
}

/** 101, 102, 201: a floor and a number, in order. */
function areRoomNumbers(cells: string[]): boolean {
  return cells.every((cell, index) => /^\d{3,4}$/.test(cell) && Number(cell) > Number(cells[index - 1] ?? 0));
}

/** Rows, or seats in a row. */
function couldBeSides(cells: string[]): boolean {
  return cells.every((cell) => /^\d+$/.test(cell) && Number(cell) > 1 && Number(cell) <= LONGEST_SIDE);
}

/** A, B, C, … or Row 1, Row 2, … */
function namesRows(cells: string[]): boolean {
  return cells.every(
    (cell, index) => cell.toUpperCase() === rowLetters(index, false) || /^row ?\w{1,2}$/i.test(cell),
  );
}

export function couldBeSizes(cells: string[]): boolean {
  const numbers = cells
    .map((cell) => !cell.startsWith('0') && countIn(cell, ''))
    .filter((count) => typeof count === 'number');
  const countsUp = numbers.every((number, index) => number === numbers[0] + index);
  const typical = numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
  return (
    numbers.length > MOST * cells.length && !countsUp && typical >= SMALLEST_TYPICAL_ROOM && typical < 1000
  );
}
