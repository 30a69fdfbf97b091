import type { Skipped } from '../../source';
import { placeOf, skip, type Line, type Table } from '../../table/table';
import { checkLimit } from '../roomLimits';
import type { RoomColumns } from '../roomWords';

/** A wide line that comes many times counts for more seats, as it takes more memory. */
const CELLS_ON_A_LINE = 50;

/** A list on its way to the form that its reader takes. */
export interface Listing {
  table: Table;
  header?: Line;
  lines: Line[];
  columns: RoomColumns;
  /** The number of columns, with those that were added to the file's own. */
  width: number;
  skipped: Skipped[];
}

/** A set of values for each time that a line is to come, or the reason why it is skipped. */
export type Values = string[][] | string;

/** What one cell lists: `8, 8, 10`. */
export function itemsIn(cell: string): string[] {
  return cell.split(/[,;|+ [\]]+/).filter(Boolean);
}

/** Adds columns for what a list says in another way. */
export function withFields(
  listing: Listing,
  fields: (keyof RoomColumns)[],
  valuesOn: (line: Line) => Values,
): Listing {
  const { table, width, skipped } = listing;
  let count = 0;
  const lines = listing.lines.flatMap((line) => {
    const all = valuesOn(line);
    if (typeof all === 'string') {
      skipped.push(skip(table, line, all));
      return [];
    }
    count += all.length * (all.length > 1 ? Math.max(1, width / CELLS_ON_A_LINE) : 0);
    checkLimit(placeOf(table, line.number), count, 'seats in all');
    const own = Array.from({ length: width }, (_, column) => line.cells[column] ?? '');
    return all.map((values) => ({ ...line, cells: own.concat(values) }));
  });
  const added = Object.fromEntries(fields.map((field, index) => [field, width + index]));
  return { ...listing, lines, columns: { ...listing.columns, ...added }, width: width + fields.length };
}
