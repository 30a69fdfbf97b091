import { cleanCell } from '../table/cells';
import type { Table } from '../table/table';

const UNNAMED_SHEET = /^(sheet|tabelle|feuil|feuille|hoja|foglio|blad|planilha) ?\d*$/i;

/** For a room that its file does not name: the sheet's name, or else the file's. */
export function fallbackName({ file, sheet }: Pick<Table, 'file' | 'sheet'>): string {
  if (sheet && !UNNAMED_SHEET.test(sheet)) return sheet;
  const base = file.split(/[\\/]/).at(-1) ?? '';
  return cleanCell(base.replace(/\.[a-z]{3,4}$/i, '')) || 'Room';
}
