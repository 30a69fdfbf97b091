import { keyword } from '../../table/cells';
import { cellOf, hasColumn, lookUp } from '../../table/headings';
import type { Line } from '../../table/table';
import { ROOM_HEADINGS, type RoomColumns } from '../roomWords';

const SIDES = [/^l(eft)?$/, /^(m(iddle)?|c(enter|entre)?)$/, /^r(ight)?$/];

const BENCH = /^([列열]$|bench ?_?(no|num|$))/i;
const SIDE = /^(seat|bench)?(position|side)$/;

/** A bench is a seat by itself, a row beside a word for the seat, and a section of its row beside both. */
export function benchColumns(headings: string[], columns: RoomColumns): RoomColumns {
  // Beside its number of seats, each bench is a row.
  if (
    BENCH.test(headings[columns.seat ?? -1] ?? '') &&
    hasColumn(columns, 'capacity', 'perBench') &&
    !hasColumn(columns, 'row', 'room')
  )
    return { row: columns.seat, seat: undefined, perRow: columns.perBench ?? columns.capacity };
  const side = headings.findIndex((heading) => SIDE.test(keyword(heading)));
  const isBench = (heading: string): boolean =>
    BENCH.test(heading) || (hasColumn(columns, 'row') && lookUp(ROOM_HEADINGS, heading)?.field === 'seat');
  const seat = side >= 0 && isBench(headings[columns.seat ?? -1] ?? '') ? side : columns.seat;
  const bench = headings.findIndex((heading, column) => column !== seat && isBench(heading));
  if (bench < 0) return {};
  return hasColumn(columns, 'row') ? { seat, section: columns.section ?? bench } : { seat, row: bench };
}

/** Left, middle and right as seat numbers, if the seats are called nothing else. */
export function withSidesNumbered(lines: Line[], columns: RoomColumns): Line[] {
  const sideOn = (line: Line): number =>
    SIDES.findIndex((side) => side.test(keyword(cellOf(line, columns, 'seat'))));
  const { seat } = columns;
  if (typeof seat !== 'number' || !lines.every((line) => sideOn(line) >= 0 || !line.cells[seat]))
    return lines;
  const used = [...new Set(lines.map(sideOn))].filter((side) => side >= 0).sort();
  return lines.map((line) =>
    line.cells[seat]
      ? { ...line, cells: line.cells.with(seat, String(used.indexOf(sideOn(line)) + 1)) }
      : line,
  );
}
