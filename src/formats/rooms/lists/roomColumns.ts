// A notice may have a column for each room, with its candidates or its seats below its name.

import { shareOf } from '../../table/cells';
import { firstFullLine } from '../../table/headings';
import { filledCells, type Line, type Table } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import type { RoomColumns } from '../roomWords';
import { partsOfLabel } from './labelParts';

const FEWEST_LINES = 4;

/** The table as a line for each seat. */
export function listOfRoomColumns(table: Table): { table: Table; columns: RoomColumns } | undefined {
  const header = firstFullLine(table);
  const names = header ? filledCells(header) : [];
  const isOwnName = (name: string): boolean =>
    namesRoom(name) && /\d|\s\S/.test(name) && !/\b(no|name|id|type)\b/i.test(name);
  if (!header || names.length < 2 || !names.every(isOwnName) || new Set(names).size < names.length)
    return undefined;
  const below = table.lines.filter(({ number }) => number > header.number);
  const cells = below.flatMap(filledCells);
  const isPlan =
    below.length >= FEWEST_LINES &&
    below.every((line) => line.cells.every((cell, column) => !cell || header.cells[column])) &&
    !cells.some((cell) => /^\d{1,3}$/.test(cell));
  if (!isPlan) return undefined;
  const areLabels = shareOf(cells, (cell) => /^\p{L}\d{1,2}$/u.test(cell) && !!partsOfLabel(cell)) > 0.8;
  // A timetable has a column for each room too, and the same course again and again.
  if (!areLabels && new Set(cells).size < 0.9 * cells.length) return undefined;
  const seats = header.cells.flatMap((room, column) =>
    below
      .flatMap((line) => line.cells[column] || [])
      .map((cell, index) => [room, areLabels ? cell : String(index + 1), areLabels ? '' : cell]),
  );
  const lines = seats.map((own, index): Line => ({ number: index + 1, cells: own.filter(Boolean) }));
  return {
    table: { file: table.file, sheet: table.sheet, hidden: table.hidden, lines },
    columns: { room: 0, seat: 1 },
  };
}
