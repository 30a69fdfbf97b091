import { groupBy } from '../../../engine/groupBy';
import { numberIn, shareOf } from '../../table/cells';
import { cellsByColumn, type Line } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import type { RoomColumns } from '../roomWords';
import { partsOfLabel } from './labelParts';

const FEWEST_SEATS = 4;

/** Labels that each say where their seat is, and that fill their rows from 1. Rooms are called A101, and do not. */
function holdsLabels(cells: string[]): boolean {
  const parts = cells.flatMap((cell) => partsOfLabel(cell) ?? []);
  const rows = [...groupBy(parts, ({ prefix, row }) => `${prefix} ${row}`).values()];
  return (
    parts.length > 0.8 * cells.length &&
    new Set(cells).size > 0.8 * cells.length &&
    rows.length <= parts.length / 2 &&
    shareOf(rows, (row) => row.some(({ number }) => number <= 1)) > 0.8
  );
}

/** Where no heading says so: a column of seats' labels, or those of numbers that place a seat each. */
export function guessSeatColumns(lines: Line[]): RoomColumns | undefined {
  if (lines.length < FEWEST_SEATS) return undefined;
  const columns = cellsByColumn(lines);
  const seat = columns.findIndex(holdsLabels);
  if (seat < 0) return columnsByNumbers(lines, columns);
  // s1, s2, s3 only count the seats, which numbers beside them may place.
  const isOneRow = new Set(columns[seat].map((cell) => partsOfLabel(cell)?.row)).size === 1;
  const placed = isOneRow ? columnsByNumbers(lines, columns) : undefined;
  return placed && placed.room !== seat && placed.row !== undefined ? { ...placed, label: seat } : { seat };
}

function columnsByNumbers(lines: Line[], columns: string[][]): RoomColumns | undefined {
  const values = columns.map((cells) => [...new Set(cells)]);
  const repeats = (column: number): boolean =>
    values[column].length > 1 && values[column].length <= 0.6 * lines.length;
  const counts = (column: number): boolean =>
    repeats(column) &&
    values[column].every((value) => /^\d+$/.test(value) && Number(value) <= values[column].length + 1);
  const areRows = (column: number): boolean =>
    counts(column) || (repeats(column) && values[column].every((value) => /^\p{L}{1,2}$/u.test(value)));
  const tellSeatsApart = (from: number, to: number): boolean =>
    new Set(lines.map(({ cells }) => String(cells.slice(from, to + 1)))).size === lines.length;
  for (let row = 0; row + 1 < columns.length; row++) {
    if (!areRows(row) || !counts(row + 1)) continue;
    const hasRoom = row > 0 && values[row - 1].length <= 0.6 * lines.length;
    // Further right, it takes full rows to tell seats from a floor and a wing.
    const isDense = row < 2 || lines.length >= 0.8 * values[row].length * values[row + 1].length;
    if (hasRoom && isDense && tellSeatsApart(row - 1, row + 1)) return { room: row - 1, row, seat: row + 1 };
    if (isDense && tellSeatsApart(row, row + 1)) return { row, seat: row + 1 };
  }
  // Each room's seats are counted from 1.
  const counted = columns.findIndex(
    (cells, column) =>
      column > 0 &&
      values[column - 1].length <= lines.length / FEWEST_SEATS &&
      shareOf(columns[column - 1], namesRoom) > 0.8 &&
      cells.every(
        (cell, index) =>
          Number(cell) ===
          (columns[column - 1][index] === columns[column - 1][index - 1] ? Number(cells[index - 1]) + 1 : 1),
      ),
  );
  if (counted > 0) return { room: counted - 1, seat: counted };
  const arePlaces =
    columns.length === 2 &&
    [0, 1].every(
      (column) => repeats(column) && values[column].every((value) => numberIn(value) !== undefined),
    );
  return arePlaces && tellSeatsApart(0, 1) ? { x: 0, y: 1 } : undefined;
}
