import { LIMITS } from '../../engine/limits';
import { listed, quote, refuse, refuseOverLimit } from '../messages';
import type { Skipped } from '../source';
import { type Address, type Box, isInBox } from './box';

/** A line that is not blank. Its cells are cleaned, and the last is not empty. */
export interface Line {
  number: number;
  cells: string[];
  /** In a workbook, by hand or by a filter. */
  hidden?: true;
  /** In a typed document: a heading, a comment or prose, and no item of its list. */
  isAside?: true;
  /** How many columns to the left of their place on the sheet its cells stand. */
  movedBy?: number;
}

export interface Table {
  file: string;
  sheet?: string;
  /** On a web page, the heading above it. */
  title?: string;
  hidden?: boolean;
  /** Its first line holds the keys of the records below, known or not. */
  isOfRecords?: true;
  lines: Line[];
  /** Of a workbook: its merged cells, and by `cellKey` the look of each cell that has one, empty or not. */
  merges?: Box[];
  looks?: Map<number, CellLook>;
  /** By `cellKey`. Apart from the looks, since it draws no seat. */
  struck?: Set<number>;
}

export interface CellLook {
  /** As `#rrggbb`. White counts as none. */
  fill?: string;
  /** The sides that have a border, as a sum of `SIDES`. */
  sides: number;
  isStruck?: boolean;
}

export const SIDES = { left: 1, right: 2, top: 4, bottom: 8 };

/** How far down a table may go. */
export interface LineLimit {
  lastLine: number;
  refuse(place: string): never;
}

/** What a reader tells those that make its tables. */
export interface TableOptions {
  encoding?: string;
  limit: LineLimit;
  isHeading(cell: string): boolean;
  /** For a file with several lists: whether one that starts with these records is of the reader's kind. */
  isWanted?(records: Fields[]): boolean;
}

export type Fields = [key: string, value: unknown][];

export const MOST_COLUMNS = 2_000;
/** As many as the largest text file has room for. */
const MOST_CELLS = LIMITS.fileBytes;
const LONGEST_CELL = 32_767;
const STRAY_CELLS = 'Delete any stray cells beside the table';

export function placeOf({ file, sheet }: Pick<Table, 'file' | 'sheet'>, line?: number): string {
  return `${file}${sheet === undefined ? '' : `, sheet ${quote(sheet)}`}${line ? `, line ${line}` : ''}`;
}

export function checkColumn(table: Table, line: number, column: number): void {
  if (column >= MOST_COLUMNS)
    refuseOverLimit(placeOf(table, line), MOST_COLUMNS, 'columns in a table', STRAY_CELLS);
}

/** Gathers the cells of one file, refusing before it allocates for a cell that lies past a limit. */
export function cellCollector(
  limit: LineLimit,
): (table: Table, line: number, column: number, text: string) => void {
  let allocated = 0;
  return (table, number, column, text) => {
    if (text === '') return;
    if (number > limit.lastLine) limit.refuse(placeOf(table, number));
    checkColumn(table, number, column);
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

export function cellKey(line: number, column: number): number {
  return line * MOST_COLUMNS + column;
}

export function addressOfKey(key: number): Address {
  return { line: Math.floor(key / MOST_COLUMNS), column: key % MOST_COLUMNS };
}

/** No more could be seats. People often colour whole columns, so the rest are passed over, not refused. */
const MOST_LOOKS = LIMITS.seatsInRequest;

/** Gathers the looks of one file. Returns false once it takes no more. */
export function lookCollector(): (
  table: Table,
  line: number,
  column: number,
  look: CellLook | undefined,
) => boolean {
  let count = 0;
  return (table, line, column, look) => {
    if (look && (look.fill || look.sides) && column < MOST_COLUMNS && ++count <= MOST_LOOKS)
      (table.looks ??= new Map()).set(cellKey(line, column), look);
    if (look?.isStruck && column < MOST_COLUMNS && (table.struck?.size ?? 0) < MOST_LOOKS)
      (table.struck ??= new Set()).add(cellKey(line, column));
    return count < MOST_LOOKS;
  };
}

/** The part of a table within a box. Its cells keep their addresses. */
export function cropped(table: Table, box: Box): Table {
  const lines = table.lines.flatMap((line) => {
    if (line.number < box.top || line.number > box.bottom) return [];
    const cells = line.cells.slice(0, box.right + 1).fill('', 0, box.left);
    return cells.some(Boolean) ? [{ ...line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }] : [];
  });
  const looks = table.looks && new Map([...table.looks].filter(([key]) => isInBox(box, addressOfKey(key))));
  return { ...table, lines, looks };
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

/** The sheet of this name, in any letter case. */
export function sheetNamed(tables: Table[], name: string, file: string): Table {
  const names = tables.flatMap(({ sheet }) => (sheet === undefined ? [] : quote(sheet)));
  return (
    tables.find(({ sheet }) => sheet === name) ??
    tables.find(({ sheet }) => sheet?.toLowerCase() === name.toLowerCase()) ??
    refuse(
      file,
      `there is no sheet ${quote(name)}. ${names.length > 0 ? `It has ${listed(names)}` : 'It is not a workbook'}`,
    )
  );
}

/** A blank line has no cells. */
export function lineNumbered({ lines }: Table, number: number | null): Line | undefined {
  return number === null
    ? undefined
    : (lines.find((line) => line.number === number) ?? { number, cells: [] });
}

/** In a list, a cell that is merged over several lines holds for each of them. */
export function withMergesFilled({ merges = [] }: Table, lines: Line[]): Line[] {
  const tall = merges.filter(({ top, bottom }) => bottom > top);
  if (tall.length === 0) return lines;
  const filled = new Map(lines.map((line) => [line.number, { ...line, cells: [...line.cells] }]));
  // Merges never overlap in a real workbook, so this is linear. In any other, it stops.
  let budget = MOST_LOOKS * 10;
  for (const { top, bottom, left } of tall) {
    const text = filled.get(top)?.cells[left];
    for (let number = top + 1; text && number <= bottom && budget-- > 0; number++) {
      const cells = filled.get(number)?.cells ?? [];
      while (cells.length <= left) cells.push('');
      cells[left] ||= text;
    }
  }
  return [...filled.values()];
}

/** The cells of each column, empty ones included. */
export function cellsByColumn(lines: Line[], most = Infinity): string[][] {
  return Array.from({ length: Math.min(widthOf(lines), most) }, (_, column) =>
    lines.map(({ cells }) => cells[column] ?? ''),
  );
}

/** For a list that runs across the sheet. */
export function transposed({ file, sheet, hidden, lines }: Table): Table {
  const turned = cellsByColumn(lines)
    .map((cells, index) => ({ number: index + 1, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
    .filter(({ cells }) => cells.length > 0);
  return { file, sheet, hidden, lines: turned };
}
