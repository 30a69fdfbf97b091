// People strike out what no longer holds, and leave it on the sheet.

import { listed, quote } from '../messages';
import { addressText } from './box';
import { cellKey, filledCells, type Line, type Table } from './table';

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
    if (columns.length > 1 && columns.length === filledCells(line).length)
      return `line ${line.number} (${quote(line.cells[columns[0]])})`;
    return columns.map(
      (column) => `${quote(line.cells[column])} in ${addressText({ line: line.number, column })}`,
    );
  });
  return firsts.length > 0
    ? [`Struck through on sheet ${quote(table.sheet ?? '')}, but read like the rest: ${listed(firsts)}.`]
    : [];
}
