import Papa from 'papaparse';
import { refuse } from '../../messages';
import { cleanCell } from '../cells';
import { unguardFormula } from '../formulaGuard';
import { findSeparator } from './separator';
import { cellCollector, placeOf, type LineLimit, type Table } from '../table';

const DECLARED_SEPARATOR = /^"?sep="?([,;\t|:])"?[,;\t ]*(?=\n|$)/i;
/** Some programs quote so. Unless the whole first line does, the mark is an apostrophe. */
const SINGLE_QUOTED_LINE = /^'[^'\n]{1,80}'([,;\t] ?'[^'\n]{0,80}')+(\n|$)/;
const SINGLE_QUOTED_CELL = /(?<=(?:^|[\n,;\t]) ?)'(.{0,200}?)'(?=[\n,;\t]|$)/g;
const BROKEN_QUOTES =
  'a cell starts with a quotation mark (") but does not end with one. Add the closing mark, or remove the opening one';

export function readDelimited(
  file: string,
  rawText: string,
  limit: LineLimit,
  isHeading: (cell: string) => boolean,
): Table {
  const whole = withoutBlankEnd(rawText).replace(/\r\r\n|\r\n?/g, '\n');
  const text = whole.replace(DECLARED_SEPARATOR, '');
  const separator = DECLARED_SEPARATOR.exec(whole)?.[1] ?? findSeparator(text, isHeading);
  const table: Table = { file, lines: [] };
  const collect = cellCollector(limit);
  let line = 1;
  const isSingleQuoted = !text.includes('"') && SINGLE_QUOTED_LINE.test(text);
  Papa.parse<string[]>(tidied(isSingleQuoted ? text.replace(SINGLE_QUOTED_CELL, '"$1"') : text, separator), {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      if (line > limit.lastLine) limit.refuse(placeOf(table, line));
      // Reading on would swallow the following lines into one cell.
      if (errors.length > 0) refuse(placeOf(table, line), BROKEN_QUOTES);
      let breaks = 1;
      for (let column = 0; column < data.length; column++) {
        const cell = data[column];
        if (cell === '') continue;
        collect(table, line, column, cleanCell(unguardFormula(cell.trimStart())));
        if (cell.includes('\n')) breaks += cell.split('\n').length - 1;
      }
      line += breaks;
    },
  });
  return table;
}

/** A spreadsheet may save a million lines of bare separators below its data. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n,;'.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(/[\r\n]|$/);
  return text.slice(0, end + lineEnd);
}

/**
 * Papa Parse takes a quote for text if a space precedes it, and after each line that ends in a quote it
 * searches the whole remainder for a separator. So: no spaces around quoted cells, and a separator after the last.
 */
function tidied(text: string, separator: string): string {
  const quotedCell = new RegExp(`(?<=^|[\\n${separator}])[ \\xa0]*((?:"[^"]*"){1,1000})[ \\xa0]*(\\n?)`, 'g');
  if (!text.includes('"')) return text;
  return text.replace(quotedCell, (_, cell: string, end: string) => (end ? cell + separator + end : cell));
}
