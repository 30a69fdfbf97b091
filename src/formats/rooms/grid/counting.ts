import { groupBy } from '../../../engine/groupBy';
import { shareOf } from '../../table/cells';
import type { SheetCell } from './sheetCells';

// How numbers run along the lines and columns of a grid. That alone tells numbered seats from the numbers around them.

export type Axis = 'line' | 'column';

export const isPlain = ({ label }: SheetCell): boolean => label?.family === 'plain';
const numberOf = ({ label }: SheetCell): number => label?.number ?? NaN;
export const lowestOf = (cells: SheetCell[]): number =>
  cells.reduce((least, cell) => Math.min(least, numberOf(cell)), Infinity);
const highestOf = (cells: SheetCell[]): number =>
  cells.reduce((most, cell) => Math.max(most, numberOf(cell)), -Infinity);

/** The lines or the columns, in order. */
export function stripsOf(cells: SheetCell[], axis: Axis): SheetCell[][] {
  return [...groupBy(cells, (cell) => cell[axis])].sort(([a], [b]) => a - b).map(([, strip]) => strip);
}

export function stepsOf(cells: SheetCell[]): number[] {
  return cells.slice(1).map((cell, index) => numberOf(cell) - numberOf(cells[index]));
}

/** Plain numbers that go up or down in ones, at least for this share of their steps. */
export function isCounting(cells: SheetCell[], share = 0.8): boolean {
  const steps = stepsOf(cells);
  return (
    steps.length > 0 &&
    cells.every(isPlain) &&
    [1, -1].some((step) => shareOf(steps, (each) => each === step) >= share)
  );
}

/** Each column counts 1, 2, 3 by itself. */
export function countsAfreshDown(seats: SheetCell[]): boolean {
  if (!seats.every(isPlain)) return false;
  const columns = stripsOf(seats, 'column');
  return (
    columns.length > 2 &&
    columns.every((cells) => cells.length > 2 && lowestOf(cells) <= 2 && isCounting(cells, 1))
  );
}

/**
 * Whether a strip that counts 1, 2, 3 only numbers the others. Where seats count so, the next strip goes on from
 * them, and no other seat has their numbers.
 */
export function onlyCounts(strips: SheetCell[][], index: number): boolean {
  const own = strips[index];
  if (strips.length < 3 || !isCounting(own)) return false;
  const beside = [strips[index - 1], strips[index + 1]].filter((cells) => cells !== undefined);
  const isConstant = (cells: SheetCell[]): boolean =>
    cells.length > 1 && cells.every(isPlain) && stepsOf(cells).every((step) => step === 0);
  if (beside.some(isConstant) && shareOf(strips, isConstant) >= 0.4) return true;
  const last = highestOf(own);
  // One number of the strip may be a ruler's.
  const goesOn = (cells: SheetCell[]): boolean =>
    isCounting(cells) &&
    cells.map(numberOf).includes(last + 1) &&
    cells.filter((cell) => numberOf(cell) <= last).length <= 1;
  const isFurtherOn = (cells: SheetCell[]): boolean => isCounting(cells) && highestOf(cells) > 2 * last + 1;
  if (
    lowestOf(own) > 1 ||
    beside.some((cells, side) => goesOn(cells) && !isFurtherOn(beside[1 - side] ?? []))
  )
    return false;
  const rest = strips.filter((cells) => cells !== own).flat();
  const numbers = new Set(rest.map(numberOf));
  return shareOf(own, (cell) => numbers.has(numberOf(cell))) > 0.5 || lowestOf(rest) > last + 10;
}

/** Whether each cell of `own` gives the number of `seats` across from it, and does not just go on counting them from 0. */
export function areTotals(own: SheetCell[], seats: SheetCell[], across: Axis): boolean {
  const isOwn = new Set(own);
  const others = groupBy(
    seats.filter((cell) => !isOwn.has(cell)),
    (cell) => cell[across],
  );
  const tallies = own.filter((cell) => others.has(cell[across]));
  const isTally = (cell: SheetCell): boolean => {
    const counted = others.get(cell[across]) ?? [];
    // The last of 1, 3, 5, … may equal the row's length by chance.
    const goesOnInTwos = [counted.slice(0, 2), counted.slice(-2).reverse()].some(
      ([next, after]) =>
        after && numberOf(cell) - numberOf(next) === 2 && numberOf(next) - numberOf(after) === 2,
    );
    return (
      numberOf(cell) === counted.length &&
      !goesOnInTwos &&
      !(counted.every(isPlain) && highestOf(counted) === counted.length - 1)
    );
  };
  return own.every(isPlain) && tallies.length > 1 && tallies.every(isTally);
}
