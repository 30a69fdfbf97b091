import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { listed, quote } from '../../messages';
import {
  addressText,
  boxAround,
  boxesMeet,
  boxText,
  inReadingOrder,
  isInBox,
  type Box,
} from '../../table/box';
import { shareOf } from '../../table/cells';
import type { SeatFacts } from '../draft';
import { countsAfreshDown, isCounting, isPlain, stepsOf } from './counting';
import { rowNameIn } from './gridWords';
import { explainedByLegend } from './legend';
import { Sieve, unboxedColumns, withoutMargins } from './margins';
import { isForeignTo, notationsOf, type Notation } from './notations';
import { saysVacant } from './places';
import { regionsOf, type SheetRegion } from './regions';
import type { SeatLabel } from './seatLabels';
import { isFloorText, isWord, linesIn, type SheetCell, type SheetCells } from './sheetCells';
import { withoutStrays } from './strays';

/** One room, as a notation reads it. */
export interface SheetGrid extends Pick<Sieve, 'seats' | 'rowNames' | 'leftOut'> {
  notation: Notation;
  box: Box;
  title?: string;
  /** Why the user should look at it. */
  doubts: string[];
  /** What its legend says of its seats, or the user by pointing. */
  told?: Map<SheetCell, SeatFacts>;
}

const isSteady = (cells: SheetCell[]): boolean => new Set(stepsOf(cells)).size <= 1;

/** Tells seat labels from any other table of short codes: most have a neighbour that counts on from them. */
function isNumbered(seats: SheetCell[]): boolean {
  const [rows, columns] = (['line', 'column'] as const).map((axis) => [
    ...groupBy(seats, (cell) => cell[axis]).values(),
  ]);
  if (rows.length === seats.length) return false;
  // Noughts among ones are marks.
  const values = new Set(seats.map(({ label }) => label?.text));
  if (values.has('0') && values.size <= 3 && seats.length > values.size * rows.length) return false;
  // Codes beside plain numbers are rooms beside their sizes. Their count may stand first.
  const [codes, ...sizes] = columns;
  if (
    [1, 2].includes(sizes.length) &&
    !codes.slice(1).some(isPlain) &&
    codes.length > 1 &&
    sizes.flat().every(isPlain)
  )
    return false;
  // So are numbers that count, beside numbers that do not.
  if (columns.length === 2 && seats.every(isPlain) && isCounting(columns[0]) && !isSteady(columns[1]))
    return false;
  // Two columns far apart are the names and totals beside something else.
  if (columns.length === 2 && Math.abs(columns[1][0].column - columns[0][0].column) > 4) return false;
  if (shareOf(seats, ({ text }) => /^\p{L}/u.test(text)) > 0.8) return true;
  const follows = (a?: SeatLabel, b?: SeatLabel): boolean => {
    if (!a || !b) return false;
    const step = Math.abs(a.number - b.number);
    return step === 1 || step === 2 || (step === 0 && a.text !== b.text && !/^[\d.]+$/.test(a.text));
  };
  const shareAlong = (lines: SheetCell[][]): number =>
    shareOf(
      lines.flatMap((cells) => cells.slice(1).map((cell, index) => follows(cell.label, cells[index].label))),
      Boolean,
    );
  const numbers = seats.map(({ label }) => label?.number ?? 0).sort((a, b) => a - b);
  const repeats = (cells: SheetCell[]): boolean =>
    new Set(cells.map(({ text }) => text)).size <= 0.7 * cells.length;
  // Rooms count down the first column too, beside sizes that come again and again.
  const isListOfSizes =
    !repeats(columns[0]) && repeats(columns.slice(1).flat()) && columns.slice(1).some(repeats);
  // Counting down a table is also what ids and line numbers do, but then the columns lie far apart.
  const isCompact =
    !isListOfSizes &&
    shareOf(numbers.slice(1), (number, index) => number - numbers[index] <= 2) > 0.85 &&
    new Set(numbers).size > numbers.length / 2;
  // So many numbers, each once and few missing, are no chance, in whatever order.
  const isShuffled =
    seats.length >= 12 &&
    columns.length > 2 &&
    new Set(numbers).size === numbers.length &&
    numbers[numbers.length - 1] <= 1.15 * numbers.length;
  const alongRows = shareAlong(rows);
  return (
    isShuffled ||
    countsAfreshDown(seats) ||
    alongRows > 0.6 ||
    // The two seats of a bench, 1L and 1R, where the benches count down the room.
    (!seats.some(isPlain) && alongRows >= 0.5 && shareAlong(columns) > 0.8) ||
    (isCompact && Math.max(alongRows, shareAlong(columns)) > 0.4)
  );
}

/** The other text on a room's lines, apart from names, totals and floor. */
export function othersAmong(sheet: SheetCells, { seats, notation }: SheetGrid, reach: Box): SheetCell[] {
  const own = new Set(seats);
  // A letter in a column of seats is a mark, and no row's name.
  const columns = new Set(notation.kind === 'types' ? [] : seats.map(({ column }) => column));
  return [...new Set(seats.map(({ line }) => line))]
    .flatMap((line) => sheet.byLine.get(line) ?? [])
    .filter(
      (cell) =>
        isInBox(reach, cell) && !own.has(cell) && !isFloorText(cell.text) && isForeignTo(notation, cell),
    )
    .filter(
      (cell) =>
        isWord(cell) ||
        ((rowNameIn(cell.text) === undefined || columns.has(cell.column)) && cell.label?.family !== 'plain'),
    );
}

function isRoom(sheet: SheetCells, grid: SheetGrid): boolean {
  const { seats, notation, box } = grid;
  // The middle of each bench may say that it stays empty.
  const others = othersAmong(sheet, grid, { ...box, left: box.left - 2, right: box.right + 2 }).filter(
    (cell) => notation.kind !== 'labels' || !saysVacant(cell),
  ).length;
  if (seats.length < (seats.length + others) * (notation.kind === 'types' ? 0.6 : 0.7)) return false;
  if (notation.kind === 'labels') return isNumbered(seats);
  if (notation.kind === 'types') return true;
  // Marks in a table of numbers are just some of its numbers.
  const numbers = seats.length > 0 && notation.kind === 'mark' ? new Set(seats.map(({ line }) => line)) : [];
  const rivals = [...numbers]
    .flatMap((line) => sheet.byLine.get(line) ?? [])
    .filter((cell) => isInBox(box, cell) && cell.label && isForeignTo(notation, cell));
  return seats.length >= 4 && box.right > box.left && rivals.length < seats.length / 2;
}

export function gridOfRegion(
  sheet: SheetCells,
  notation: Notation,
  { cells, title, isUnsure }: SheetRegion,
): SheetGrid {
  const sieve = withoutMargins(sheet, notation, cells);
  const doubts = isUnsure ? ['it was taken for a room of its own, but may be part of the one before it'] : [];
  if (notation.doubt) doubts.push(notation.doubt);
  const notes = new Set(notation.kind === 'labels' ? unboxedColumns(sieve.seats) : []);
  if (notes.size > 0) {
    sieve.seats = sieve.seats.filter((cell) => !notes.has(cell));
    doubts.push(
      `cells beside the seats that have no border were left out: ${listed([...notes].map(addressText))}`,
    );
  }
  const told = notation.kind === 'mark' ? explainedByLegend(sheet, boxAround(sieve.seats)) : undefined;
  if (told?.size) sieve.seats = [...new Set([...sieve.seats, ...told.keys()])].sort(inReadingOrder);
  const box = boxAround(sieve.seats);
  const isOtherNumber = (cell: SheetCell): boolean => cell.label !== undefined && isForeignTo(notation, cell);
  const numbers =
    notation.kind === 'mark' && cells[0].label ? linesIn(sheet, box).flat().filter(isOtherNumber) : [];
  if (numbers.length > 0)
    doubts.push(
      `other numbers stand among its seats (${listed(numbers.map(addressText))}), so a row's or column's number may have been read as a seat`,
    );
  return { ...sieve, notation, title, doubts, box, told };
}

const FEWEST_LOST = 3;
const MOST_LOST = 20;

interface Reading {
  grids: SheetGrid[];
  score: number;
}

function readingIn(sheet: SheetCells, notation: Notation, cells: SheetCell[], isOneRoom: boolean): Reading {
  const seats = withoutStrays(sheet, notation, cells);
  const regions = isOneRoom ? [{ cells: seats }].filter(() => seats.length > 0) : regionsOf(sheet, seats);
  const all = regions.map((region) => gridOfRegion(sheet, notation, region));
  const grids = all.filter((grid) => isRoom(sheet, grid));
  const kept = new Set(grids);
  for (const { seats: own, box, title } of all.filter((grid) => !kept.has(grid)).slice(0, MOST_LOST)) {
    const beside = grids.find((grid) => grid.box.top <= box.bottom && box.top <= grid.box.bottom);
    const isBetween = grids[0]?.box.top < box.top && box.top < grids[grids.length - 1].box.top;
    if (beside && own.length >= FEWEST_LOST)
      beside.doubts.push(`${boxText(box)}, beside it, could be seats too, and was left out`);
    else if (title && isBetween)
      grids
        .findLast((grid) => grid.box.top < box.top)
        ?.doubts.push(`${quote(title)}, below it, could be a small room, and was left out`);
  }
  const lines = new Set(grids.flatMap((grid) => grid.seats.map(({ line }) => line)));
  const count = sum(grids.map((grid) => grid.seats.length));
  const otherLines = new Set(
    cells.filter(({ text, line }) => text && !lines.has(line)).map(({ line }) => line),
  ).size;
  const gaps = sum(
    grids.map(
      ({ box }) => linesIn(sheet, box).filter((row) => !lines.has(row[0].line) && row.some(isWord)).length,
    ),
  );
  // A few seat-like cells in a long table are chance.
  const fillsSheet = count >= otherLines && lines.size > gaps;
  if (fillsSheet) return { grids, score: count * notation.weight };
  // In a box that the user drew, even a poor reading is better than none.
  return isOneRoom
    ? { grids: all, score: sum(all.map((grid) => grid.seats.length)) / 1e6 }
    : { grids: [], score: 0 };
}

const CLOSE_CALL = 0.55;

function noteRivals([best, ...rivals]: Reading[]): void {
  const taken = new Set(best.grids.flatMap(({ seats }) => seats));
  for (const rival of rivals) {
    const fresh = rival.grids.filter(
      ({ seats, box }) => box.bottom > box.top && shareOf(seats, (seat) => taken.has(seat)) < 0.95,
    );
    const isElsewhere = ({ box, seats, notation }: SheetGrid): boolean =>
      notation.kind !== 'look' && seats.length >= 6 && !best.grids.some((grid) => boxesMeet(grid.box, box));
    for (const { box, notation } of fresh.filter(
      (grid) => rival.score >= CLOSE_CALL * best.score || isElsewhere(grid),
    )) {
      const nearest = best.grids.find((grid) => boxesMeet(grid.box, box)) ?? best.grids[0];
      nearest.doubts.push(`${boxText(box)} could also be read as a grid of ${notation.name}, and was not`);
    }
  }
}

/** Reads the cells in each notation, and takes the reading that explains most. */
export function likeliestGrids(sheet: SheetCells, cells = sheet.all, isOneRoom = false): SheetGrid[] {
  const readings = notationsOf(cells)
    .map((notation) => readingIn(sheet, notation, cells, isOneRoom))
    .filter(({ grids }) => grids.length > 0)
    .sort((a, b) => b.score - a.score);
  if (readings.length > 0) noteRivals(readings);
  return readings[0]?.grids ?? [];
}
