import { commonest } from '../table/cells';
import type { DraftCell } from './draft';
import { checkLimit } from './roomLimits';

export interface PlacedCell extends Omit<DraftCell, 'column'> {
  x: number;
  /** For messages. */
  place: string;
}

/** Seats further apart than this, in seat widths, are not neighbours. */
const JUMP = 1.25;
const FEWEST_PIXELS = 30;
const WIDEST_SEAT = 1000;

/** Puts rows of seats, each sorted by x, into columns. A jump too small for a cell of floor becomes an aisle. */
export function toColumns(rows: PlacedCell[][]): DraftCell[][] {
  const width = seatWidth(rows);
  const left = rows.reduce((least, row) => Math.min(least, row[0]?.x ?? Infinity), Infinity);
  return rows.map((row) => {
    const cells: DraftCell[] = [];
    for (const [index, { x, place, ...seat }] of row.entries()) {
      const previous = cells.at(-1);
      let column = Math.round((x - left) / width);
      if (previous) {
        const isJump = x - row[index - 1].x > JUMP * width;
        column = Math.max(previous.column + 1, isJump ? column : 0);
        if (isJump && column === previous.column + 1) previous.aisleAfter = true;
      }
      checkLimit(place, column + 1, 'cells in a row');
      cells.push({ ...seat, column });
    }
    return cells;
  });
}

/** 1, unless the usual step shows that x is in another unit, such as metres or pixels. */
function seatWidth(rows: PlacedCell[][]): number {
  const steps = rows
    .flatMap((row) => row.slice(1).map(({ x }, index) => Number((x - row[index].x).toPrecision(3))))
    .filter((step) => step > 0);
  const usual = commonest(steps.sort((a, b) => a - b));
  if (usual === undefined || (steps.length < 3 && usual < FEWEST_PIXELS) || steps.includes(1)) return 1;
  // Steps of two to four seats are a room with every few seats left out.
  return usual < 1.5 || (usual >= 5 && usual <= WIDEST_SEAT) ? usual : 1;
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
