// People strike out what no longer holds, and leave it on the sheet.

import { listed, quote } from '../messages';
import { addressText } from './box';
import { cellKey, type Line, type Table } from './table';

/** Whether any of these columns has text on the line that is struck through. */
export function isStruckIn({ struck }: Table, line: Line, columns: (number | null | undefined)[]): boolean {
  return columns.some(
    (column) =>
      typeof column === 'number' &&
      !!line.cells[column] &&
      !!struck?.has(cellKey(line.number, column + (line.movedBy ?? 0))),
  );
}

export function doubtsAboutStruck(table: Table): string[] {
  const firsts = (table.struck ? table.lines : []).flatMap((line) => {
    const columns = [...line.cells.keys()].filter((column) => isStruckIn(table, line, [column]));
    // A line that is struck from end to end is named by its first cell.
    const isWhole = columns.length === line.cells.filter(Boolean).length;
    return columns
      .slice(0, isWhole ? 1 : undefined)
      .map((column) =>
        isWhole && columns.length > 1
          ? `line ${line.number} (${quote(line.cells[column])})`
          : `${quote(line.cells[column])} in ${addressText({ line: line.number, column })}`,
      );
  });
  return firsts.length > 0
    ? [`Struck through on sheet ${quote(table.sheet ?? '')}, but read like the rest: ${listed(firsts)}.`]
    : [];
}
