import { widthOf, type Line } from '../../table/table';
import { checkLimit } from '../roomLimits';
import type { RoomColumns } from '../roomWords';

/** A wide line that comes many times counts for more seats, as it takes more memory. */
const CELLS_ON_A_LINE = 50;

/** A list's lines, and which column holds what. */
export interface Listing {
  /** For messages. */
  place: string;
  lines: Line[];
  columns: RoomColumns;
  /** The number of columns, with those that were added to the file's own. */
  width: number;
}

/** Adds columns for what a list says in another way. A line comes once for each set of values that `valuesOn` gives it. */
export function withFields(
  { place, lines, columns, width: least }: Listing,
  fields: (keyof RoomColumns)[],
  valuesOn: (line: Line) => string[][],
): Listing {
  const width = Math.max(least, widthOf(lines));
  let cells = 0;
  return {
    place,
    lines: lines.flatMap((line) => {
      const own = Array.from({ length: width }, (_, column) => line.cells[column] ?? '');
      const all = valuesOn(line);
      checkLimit(place, (cells += all.length * width) / CELLS_ON_A_LINE, 'seats in all');
      return all.map((values) => ({ ...line, cells: own.concat(values) }));
    }),
    columns: { ...columns, ...Object.fromEntries(fields.map((field, index) => [field, width + index])) },
    width: width + fields.length,
  };
}
