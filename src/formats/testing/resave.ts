import { strToU8 } from 'fflate';
import Papa from 'papaparse';
import type { Source } from '../source';
import { decodeText } from '../text/decode';
import { inCodePage, utf16, workbook } from './sources';

/** The same file as people save or type it, by the name of the difference. */
export function resaved(source: Source): [way: string, source: Source][] {
  const text = decodeText(source).text.replace(/\r\n?/g, '\n');
  const ways: Record<string, string | Uint8Array> = {
    'a byte-order mark': `\ufeff${text}`,
    'UTF-16 LE': utf16(`\ufeff${text}`, 'le'),
    'UTF-16 BE': utf16(`\ufeff${text}`, 'be'),
    'UTF-16 with no mark': utf16(text, 'le'),
    'Windows-1252': inCodePage(text, 'windows-1252'),
    'decomposed accents': text.normalize('NFD'),
    LF: text,
    CRLF: text.replaceAll('\n', '\r\n'),
    CR: text.replaceAll('\n', '\r'),
    'blank lines': `\n${text.replaceAll('\n', '\n \n')}\n\n`,
    ...(source.name.endsWith('.json') ? {} : asTables(text)),
  };
  return Object.entries(ways).map(([way, saved]) => [
    way,
    { name: source.name, bytes: typeof saved === 'string' ? strToU8(saved) : saved },
  ]);
}

function asTables(text: string): Record<string, string | Uint8Array> {
  const delimiter = ['\t', ';', ','].find((separator) => text.includes(separator));
  const rows = Papa.parse<string[]>(text, { delimiter }).data;
  const save = (table: string[][], separator = ',', quotes = false) =>
    Papa.unparse(table, { delimiter: separator, quotes });
  const edit = (change: (cell: string, line: number) => string) =>
    rows.map((row, line) => row.map((cell) => change(cell, line)));
  const hasHeadings = !rows[0].some((cell) => /^\d+$/.test(cell));
  const isKeyword = (cell: string, line: number) =>
    /^(CTS|TBL|TAR|TAL|SEP|IND|yes|TRUE)$/.test(cell) || (line === 0 && !/\d/.test(cell) && hasHeadings);
  return {
    commas: save(rows),
    semicolons: save(rows, ';'),
    tabs: save(rows, '\t'),
    'every cell quoted': save(rows, ',', true),
    'spaces around quoted cells': save(rows, ';', true).replaceAll('";"', '" ; "'),
    'a sep= line': `sep=;\n${save(rows, ';')}`,
    'lower case': save(edit((cell, line) => (isKeyword(cell, line) ? cell.toLowerCase() : cell))),
    'upper case': save(edit((cell, line) => (isKeyword(cell, line) ? cell.toUpperCase() : cell))),
    'stray spaces': save(edit((cell) => ` ${cell}\u00a0`)),
    'rows of bare separators': save(rows.flatMap((row) => [row, row.map(() => '')])),
    'a title': save([['Spring examinations, 2026'], [''], ...rows]),
    'a total': save([...rows, ['Total', '12']], ';'),
    'decimal commas': save(
      edit((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2')),
      ';',
    ),
    'a workbook': workbook({ Notes: [['Ask the caretaker for keys']], Sheet1: rows }).bytes,
  };
}
