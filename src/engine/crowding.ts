import { type BenchSolver, BEST_LINE_UP, type Pattern } from './benchSolver.js';
import { cellAt, type Grid, JOINED, type Layout, neighbouringRow } from './grid.js';

/** A bench that the fullest [0,0] layout leaves seats in. */
interface Bench {
  row: number;
  start: number;
  length: number;
  count: number;
  pattern: Pattern;
}

/**
 * Adds `extra` seats to the fullest [0,0] layout, in place. Benches are independent and each one's steps
 * only get dearer, so the cheapest steps over all benches give the least compromises in the room.
 */
export function crowd(grid: Grid, layout: Layout, extra: number, solver: BenchSolver): Layout {
  const benches = openBenches(grid, layout, solver);
  const dearest = dearestStep(benches, extra);
  let ties = dearest.taken;
  // Benches come front row first, which is where ties go.
  const growing = benches.filter((bench) => {
    const before = bench.count;
    for (const step of bench.pattern.steps)
      if (step < dearest.cost || (step === dearest.cost && ties-- > 0)) bench.count++;
    return bench.count > before;
  });

  for (const { start, length } of growing) layout.fill(0, start, start + length);
  // Back to front: the unchanged rows are at the back, and each bench lines up with what is settled.
  for (const bench of growing.reverse()) {
    layout.set(bench.pattern.layout(bench.count, lineUpFor(grid, layout, bench)), bench.start);
  }
  return layout;
}

function openBenches({ cells, rowStart }: Grid, layout: Layout, solver: BenchSolver): Bench[] {
  const benches: Bench[] = [];
  for (let row = 0; row < rowStart.length - 1; row++) {
    for (let start = rowStart[row], end = start + 1; start < rowStart[row + 1]; start = end++) {
      const seats = [cells[start]];
      let count = layout[start];
      for (; cells[end] & JOINED; end++) {
        seats.push(cells[end]);
        count += layout[end];
      }
      if (cells[start] && count < seats.length)
        benches.push({ row, start, length: seats.length, count, pattern: solver(seats, count) });
    }
  }
  return benches;
}

/** The cost of the last step needed, and how many steps of that cost are needed. */
function dearestStep(benches: Bench[], extra: number): { cost: number; taken: number } {
  const repeats = new Map<Pattern, number>();
  for (const { pattern } of benches) repeats.set(pattern, (repeats.get(pattern) ?? 0) + 1);
  const available = new Map<number, number>();
  for (const [{ steps }, times] of repeats)
    for (const cost of steps) available.set(cost, (available.get(cost) ?? 0) + times);
  let left = extra;
  for (const [cost, steps] of [...available].sort(([a], [b]) => a - b)) {
    if (left <= steps) return { cost, taken: left };
    left -= steps;
  }
  throw new RangeError('A room was given more candidates than it has seats.');
}

function lineUpFor(grid: Grid, layout: Layout, { row, start, length }: Bench): number[] {
  const lineUp: number[] = [];
  const behind = neighbouringRow(grid, row, 1);
  const inFront = neighbouringRow(grid, row, -1);
  const isTaken = (other: number, column: number): number => {
    const cell = cellAt(grid, other, column);
    return cell < 0 ? 0 : layout[cell];
  };
  for (let seat = 0; seat < length; seat++) {
    const column = start - grid.rowStart[row] + seat;
    lineUp.push((BEST_LINE_UP - 1) * isTaken(behind, column) + isTaken(inFront, column));
  }
  return lineUp;
}
