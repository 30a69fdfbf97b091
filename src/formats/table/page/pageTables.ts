// Campus systems save their lists as web pages, often named .xls, and often without closing their tags.

import type { Box } from '../box';
import { cleanCell } from '../cells';
import { cellCollector, cellKey, checkColumn, MOST_COLUMNS, type LineLimit, type Table } from '../table';
import { checkSheetCount } from '../workbook';
import { HEADING, walkPage } from './walkPage';

const PARTS_WORDS = /^(br|p|div|li|hr)$/;
const STRIKES = /^(s|del|strike)$/;

interface OpenTable {
  table: Table & { merges: Box[] };
  line: number;
  /** Where the next cell may begin. */
  column: number;
  /** By column, the last line that a cell from above covers. */
  coveredTo: number[];
  cell?: { column: number; text: string; hasPlainText: boolean };
}

const spanOf = (text = ''): number => Math.min(Math.max(1, parseInt(text) || 1), MOST_COLUMNS);
const spaced = (text: string): string => cleanCell(text.replace(/[ \t\r\n]+/g, ' '));

function beginCell(open: OpenTable, width: number, height: number): void {
  const { table, coveredTo } = open;
  open.line ||= 1;
  while (coveredTo[open.column] >= open.line) open.column++;
  const box = {
    top: open.line,
    bottom: open.line + height - 1,
    left: open.column,
    right: open.column + width - 1,
  };
  checkColumn(table, box.top, box.left);
  if (width * height > 1) table.merges.push(box);
  for (let column = box.left; height > 1 && column <= box.right; column++) coveredTo[column] = box.bottom;
  open.cell = { column: box.left, text: '', hasPlainText: false };
  open.column += width;
}

/** A sheet for each table. One within another is a sheet of its own. */
export function tablesOfPage(file: string, page: string, limit: LineLimit): Table[] {
  const tables: Table[] = [];
  const stack: OpenTable[] = [];
  const collect = cellCollector(limit);
  let [title, inHeading, inStrike] = ['', 0, 0];
  const endCell = (open: OpenTable): void => {
    const { table, line, cell } = open;
    if (!cell) return;
    collect(table, line, cell.column, spaced(cell.text));
    if (cell.text.trim() && !cell.hasPlainText) (table.struck ??= new Set()).add(cellKey(line, cell.column));
    open.cell = undefined;
  };
  walkPage(file, page, {
    open(name, { colspan, rowspan }) {
      const open = stack.at(-1);
      if (HEADING.test(name) && inHeading++ === 0) title = '';
      inStrike += Number(STRIKES.test(name));
      if (name === 'table') {
        const table = {
          file,
          sheet: `Sheet${tables.length + 1}`,
          title: spaced(title),
          lines: [],
          merges: [],
        };
        checkSheetCount(file, tables.push(table));
        stack.push({ table, line: 0, column: 0, coveredTo: [] });
        title = '';
      } else if (open && /^t[rdh]$/.test(name)) {
        endCell(open);
        if (name === 'tr') [open.line, open.column] = [open.line + 1, 0];
        else beginCell(open, spanOf(colspan), spanOf(rowspan));
      } else if (open?.cell && PARTS_WORDS.test(name)) open.cell.text += ' ';
    },
    text(text) {
      const cell = stack.at(-1)?.cell;
      if (inHeading > 0) title += text;
      if (!cell) return;
      cell.text += text;
      cell.hasPlainText ||= inStrike === 0 && text.trim() !== '';
    },
    close(name) {
      const open = stack.at(-1);
      inHeading -= Number(HEADING.test(name));
      inStrike -= Number(STRIKES.test(name));
      if (open && name === 'caption') [open.table.title, title] = [spaced(title), ''];
      if (open && /^(table|t[rdh])$/.test(name)) endCell(open);
      if (name === 'table') stack.pop();
    },
  });
  const titles = new Set(tables.map((table) => table.title));
  const areTelling = tables.length > 1 && titles.size === tables.length && !titles.has('');
  return areTelling ? tables.map((table) => ({ ...table, sheet: table.title })) : tables;
}
