import type { Skipped } from '../source';
import type { Address } from './box';
import { cellKey, type Line, type Table } from './table';

export interface ViewCell extends Address {
  text: string;
  width: number;
  height: number;
  fill?: string;
  isBoxed?: boolean;
  isStruck?: boolean;
  /** It was read: as a seat, or as part of a list. */
  isLit?: boolean;
}

/** A sheet as the import dialog shows it. */
export interface SheetView {
  sheet?: string;
  cells: ViewCell[];
  lines: number;
  columns: number;
  /** Of a list. */
  headerLine?: number;
  /** The sheet goes on below what is shown. */
  isCut: boolean;
}

const MOST_SHOWN = 60_000;
const LONGEST_SHOWN = 80;
const LIST_LINES_SHOWN = 200;

export function viewOf(
  { sheet, struck }: Table,
  all: ViewCell[],
  isLit: (cell: ViewCell) => boolean,
  isCut = false,
): SheetView {
  const cells = all.slice(0, MOST_SHOWN).map((cell) => {
    const { line, column, text, width, height, fill, isBoxed } = cell;
    return {
      line,
      column,
      width,
      height,
      fill,
      isBoxed,
      isStruck: struck?.has(cellKey(line, column)),
      text: text.slice(0, LONGEST_SHOWN),
      isLit: isLit(cell),
    };
  });
  const extent = (end: (cell: ViewCell) => number): number =>
    cells.reduce((most, cell) => Math.max(most, end(cell)), 1);
  return {
    sheet,
    cells,
    lines: extent(({ line, height }) => line + height - 1),
    columns: extent(({ column, width }) => column + width),
    isCut: isCut || all.length > MOST_SHOWN,
  };
}

/** The top of a list, with the columns that are read lit on the lines that are. */
export function listView(
  table: Table,
  header: Line | undefined,
  columns: (number | null | undefined)[],
  skipped: Skipped[],
): SheetView {
  const left = new Set(skipped.filter(({ sheet }) => sheet === table.sheet).map(({ line }) => line));
  const cells = table.lines
    .slice(0, LIST_LINES_SHOWN)
    .flatMap(({ number, cells }) =>
      cells.flatMap((text, column) => (text ? [{ line: number, column, text, width: 1, height: 1 }] : [])),
    );
  const isLit = ({ line, column }: ViewCell): boolean =>
    line > (header?.number ?? 0) && !left.has(line) && columns.includes(column);
  return {
    ...viewOf(table, cells, isLit, table.lines.length > LIST_LINES_SHOWN),
    headerLine: header?.number,
  };
}
