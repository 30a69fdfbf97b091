import { LIMITS } from '../../engine/limits';
import { quote, refuseOverLimit } from '../messages';
import type { Skipped } from '../source';

/** A line that is not blank. Its cells are cleaned, and the last is not empty. */
export interface Line {
  number: number;
  cells: string[];
  /** In a workbook, by hand or by a filter. */
  hidden?: true;
}

export interface Table {
  file: string;
  sheet?: string;
  hidden?: boolean;
  lines: Line[];
}

/** How far down a table may go. */
export interface LineLimit {
  lastLine: number;
  refuse(place: string): never;
}

const MOST_COLUMNS = 2_000;
/** As many as the largest text file has room for. */
const MOST_CELLS = LIMITS.fileBytes;
const LONGEST_CELL = 32_767;
const STRAY_CELLS = 'Delete any stray cells beside the table';

export function placeOf({ file, sheet }: Pick<Table, 'file' | 'sheet'>, line?: number): string {
  return `${file}${sheet === undefined ? '' : `, sheet ${quote(sheet)}`}${line ? `, line ${line}` : ''}`;
}

/** Gathers the cells of one file, refusing before it allocates for a cell that lies past a limit. */
export function cellCollector(
  limit: LineLimit,
): (table: Table, line: number, column: number, text: string) => void {
  let allocated = 0;
  return (table, number, column, text) => {
    if (text === '') return;
    if (number > limit.lastLine) limit.refuse(placeOf(table, number));
    if (column >= MOST_COLUMNS) {
      refuseOverLimit(placeOf(table, number), MOST_COLUMNS, 'columns in a table', STRAY_CELLS);
    }
    if (text.length > LONGEST_CELL) {
      refuseOverLimit(
        placeOf(table, number),
        LONGEST_CELL,
        'characters in a cell',
        'Check that the file is a table',
      );
    }
    if (table.lines.at(-1)?.number !== number) table.lines.push({ number, cells: [] });
    const { cells } = table.lines[table.lines.length - 1];
    for (; cells.length <= column; allocated++) cells.push('');
    if (allocated > MOST_CELLS) refuseOverLimit(placeOf(table, number), MOST_CELLS, 'cells', STRAY_CELLS);
    cells[column] = text;
  };
}

export function widthOf(lines: readonly Line[]): number {
  return lines.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
}

export function filledCells({ cells }: Line): string[] {
  return cells.filter(Boolean);
}

export function skip({ sheet }: Table, { number }: Line, reason: string): Skipped {
  return sheet === undefined ? { line: number, reason } : { line: number, reason, sheet };
}
