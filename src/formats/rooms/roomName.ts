import { cleanCell, keyword } from '../table/cells';
import type { Table } from '../table/table';
import { IS_ROOM_HEADING } from './roomWords';

const UNNAMED_SHEET =
  /^(sheet|tabelle|feuil|feuille|hoja|foglio|blad|planilha|arkusz|лист|sayfa|工作表) ?\d*$/i;
/** What parts one fact from the next on a line of a letterhead. */
const BETWEEN_FACTS = / {2,}|[,;|\u3000(（]| [-–] (?=[^:]+:)/u;
const FIELD = /^[-=*#\s]*(\p{L}[\p{L}. ]{0,24}?) ?(?:[:：#]+|(?<= no\.?| number)[ -]+) ?(.*?)[-=*#:\s]*$/iu;
const LONGEST_LETTERHEAD = 200;
const MOST_FACTS = 20;

/** For a room that its file does not name: the sheet's name, or else the file's. */
export function fallbackName({ file, sheet }: Pick<Table, 'file' | 'sheet'>): string {
  if (sheet && !UNNAMED_SHEET.test(sheet)) return roomInField([sheet]) ?? sheet;
  const base = file.split(/[\\/]/).at(-1) ?? '';
  return cleanCell(base.replace(/\.([a-z]{3,4}|md)$/i, '')) || 'Room';
}

/** The room of a letterhead's `Hall No: B-12`. The value may stand in the next cell. A bare number keeps the word before it. */
export function roomInField(texts: string[]): string | undefined {
  // A form may give the colon a column of its own, or put it before the value.
  const cells = texts
    .slice(0, MOST_FACTS)
    .join('\n')
    .replace(/\n([:：]) ?\n?/g, '$1 ')
    .split('\n');
  for (const [index, cell] of cells.entries()) {
    if (cell.length > LONGEST_LETTERHEAD) continue;
    for (const fact of cell.split(BETWEEN_FACTS)) {
      const [, heading, own] = FIELD.exec(fact.trim()) ?? [];
      if (!heading || !IS_ROOM_HEADING.test(keyword(heading))) continue;
      const rest = cell.slice(cell.indexOf(fact) + fact.length).trim();
      const given: string | undefined = own || rest.split(BETWEEN_FACTS)[0] || cells[index + 1];
      const value = given?.replace(/(^| )\p{L}+[:：].*/u, '');
      if (!value) continue;
      return /^\d+$/.test(value) ? `${heading.replace(/ ?(no\.?|number)$/i, '')} ${value}` : value;
    }
  }
  return undefined;
}
