import { type CellObject, CFB, type ParsingOptions, read, type WorkBook } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { refuse } from '../messages';
import type { Source } from '../source';
import { SAVE_AS } from '../text/fileKind';
import { inReadingOrder, parseAddress } from './box';
import { cleanCell } from './cells';
import { numberFormatOf, numberText } from './numberFormats';
import { readOdsExtras, type SheetExtras } from './odsLooks';
import { cellCollector, type LineLimit, type Table } from './table';
import { checkSheetCount } from './workbook';
import { readXlsExtras } from './xlsLooks';

// Binary XLS, ODS, and the XML that campus systems save as .xls. This file and its library load on first use.

const OPTIONS: ParsingOptions = {
  raw: true,
  cellNF: true,
  cellText: false,
  cellFormula: false,
  cellHTML: false,
};

function parsed(file: string, data: Uint8Array | string, options: ParsingOptions = {}): WorkBook {
  try {
    return read(data, { ...OPTIONS, ...options, type: typeof data === 'string' ? 'string' : 'array' });
  } catch (error) {
    if (/password|encrypt/i.test(String(error)))
      refuse(file, `the workbook has a password. ${SAVE_AS}, without one`);
    return refuse(file, `no table could be read in it: it is damaged, or not a spreadsheet. ${SAVE_AS}`);
  }
}

function textOf({ t: type, v: value, z: code }: CellObject, isFrom1904: boolean): string {
  if (type === 'n') return numberText(String(value), numberFormatOf(String(code ?? 'General')), isFrom1904);
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  return type === 'e' ? '#N/A' : cleanCell(String(value ?? ''));
}

function tablesOf(
  file: string,
  { SheetNames, Sheets, Workbook }: WorkBook,
  limit: LineLimit,
  extras: SheetExtras[] = [],
): Table[] {
  checkSheetCount(file, SheetNames.length);
  const collect = cellCollector(limit);
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name] ?? {};
    const merges = sheet['!merges']?.map(({ s, e }) => ({
      top: s.r + 1,
      bottom: e.r + 1,
      left: s.c,
      right: e.c,
    }));
    const hidden = Boolean(extras[index]?.isHidden ?? Workbook?.Sheets?.[index]?.Hidden);
    const table: Table = {
      file,
      sheet: cleanCell(extras[index]?.name ?? name),
      hidden,
      lines: [],
      merges,
      looks: extras[index]?.looks,
      struck: extras[index]?.struck,
    };
    const cells = Object.keys(sheet).flatMap((key) => {
      const address = parseAddress(key);
      return address
        ? [{ ...address, text: textOf(sheet[key] as CellObject, Boolean(Workbook?.WBProps?.date1904)) }]
        : [];
    });
    for (const { line, column, text } of cells.sort(inReadingOrder)) collect(table, line, column, text);
    for (const line of table.lines)
      if (sheet['!rows']?.[line.number - 1]?.hidden || extras[index]?.hiddenLines?.has(line.number))
        line.hidden = true;
    return table;
  });
}

export function readXls({ name, bytes }: Source, limit: LineLimit): Table[] {
  // Styles are asked for because the library reports hidden rows only with them.
  const workbook = parsed(name, bytes, { cellStyles: true });
  const stream = (
    CFB.find(CFB.read(bytes, { type: 'array' }), 'Workbook') as { content: ArrayLike<number> } | null
  )?.content;
  return tablesOf(name, workbook, limit, stream && readXlsExtras(Uint8Array.from(stream)));
}

/** Only the parts that have been measured against the limit on size are handed on. */
export function readOds(file: string, parts: Map<string, string>, limit: LineLimit): Table[] {
  const extras = readOdsExtras(file, parts.get('content.xml') ?? '', parts.get('styles.xml') ?? '', limit);
  // The library needs all three parts, and complains on the console of conditions in number formats.
  const kept = ['content.xml', 'styles.xml', 'META-INF/manifest.xml'].map((path) => [
    path,
    strToU8(parts.get(path.toLowerCase())?.replace(/<style:map [^>]*>/g, '') ?? ' '),
  ]);
  return tablesOf(file, parsed(file, zipSync(Object.fromEntries(kept), { level: 0 })), limit, extras);
}

/** Excel's XML of 2003, or an ODS file that is not zipped. */
export function readWorkbookXml(file: string, text: string, limit: LineLimit): Table[] {
  const extras = text.includes('<office:spreadsheet') ? readOdsExtras(file, text, '', limit) : [];
  return tablesOf(file, parsed(file, text.trimStart()), limit, extras);
}
