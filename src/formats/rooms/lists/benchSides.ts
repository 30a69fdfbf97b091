import { keyword } from '../../table/cells';
import { cellOf } from '../../table/headings';
import type { Line } from '../../table/table';
import type { RoomColumns } from '../roomWords';

const SIDES = [/^l(eft)?$/, /^(m(iddle)?|c(enter|entre)?)$/, /^r(ight)?$/];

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
