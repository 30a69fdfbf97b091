import { HEADER_DEPTH } from './headings';
import { filledCells, type Line, type Table } from './table';

/** Below the headings, a line that is empty under a known one, and has two words or more under another. */
function isLowerHalf(upper: Line, lower: Line, isHeading: (cell: string) => boolean): boolean {
  const isSplit = (cell: string, column: number): boolean =>
    !!cell && !!lower.cells[column] && !upper.cells[column + 1] && !!lower.cells[column + 1];
  return (
    lower.number === upper.number + 1 &&
    (filledCells(lower).every((cell) => /\p{L}/u.test(cell)) || lower.cells.filter(isHeading).length > 1) &&
    // A seat may be marked "x" or "seat", which are headings too, but then the next row has the same mark.
    upper.cells.some(
      (cell, column) => isHeading(cell) && !lower.cells[column] && !lower.cells.includes(cell),
    ) &&
    upper.cells.some(isSplit)
  );
}

/** "Capacity" above "Teaching | Exam" becomes one line of headings, on the lower line. */
export function withHeadingsJoined(
  table: Table,
  isHeading: (cell: string) => boolean,
  couldBeLower: (cells: string[]) => boolean = () => true,
): Table {
  const top = table.lines.slice(0, HEADER_DEPTH);
  const at = top.findIndex(
    (line, index) => index > 0 && isLowerHalf(top[index - 1], line, isHeading) && couldBeLower(line.cells),
  );
  if (at < 0) return table;
  const [upper, lower] = [top[at - 1].cells, top[at].cells];
  let over = '';
  const cells = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    over = upper[column] || over;
    if (!lower[column]) return upper[column] ?? '';
    const both = `${over} ${lower[column]}`;
    return isHeading(both) ? both : lower[column];
  });
  return {
    ...table,
    lines: table.lines
      .with(at, { ...top[at], cells })
      .with(at - 1, { ...top[at - 1], cells: upper.map((cell, column) => (lower[column] ? cell : '')) }),
  };
}
