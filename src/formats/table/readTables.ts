import { hasLayout, parseJsonLines } from '../documents/parseJson';
import { namingFile, refuse, refuseOverLimit } from '../messages';
import type { Decoding, Source } from '../source';
import { decodeText } from '../text/decode';
import { checkFileSize, isWorkbook, isZip, MEGABYTE, SAVE_AS } from '../text/fileKind';
import { unzipXml } from './archive';
import { tablesOfJson } from './json/jsonTables';
import { readDelimited } from './plain/delimited';
import { withLabelsAsHeadings } from './plain/labelledValues';
import { withoutMarkdown } from './plain/markdown';
import { withRecordsBared } from './plain/printedRecords';
import { sectionsOf } from './plain/sections';
import { withRecordsUnstacked } from './plain/stackedRecords';
import { withTypedColumns } from './plain/typedColumns';
import type { LineLimit, Table, TableOptions } from './table';
import { readWorkbook } from './workbook';

export interface Contents {
  /** A table per sheet that is not empty; none for JSON that lays rooms out, or has no list. */
  tables: Table[];
  json?: string;
  decoding: Decoding | null;
  warnings: string[];
}

const JSON_START = /^\s*(\{\s*["}]|\[\s*(\{|\]\s*$|"[^"\n]*"\s*,[^\]]*(\]\s*)?$)|\/[/*][^\n]*\s\{)/;
/** Not TOML's `[[rooms]]`. */
const MATRIX_START = /^\s*\[\s*\[(?![\w.]+\]\])/;
const HAS_RECORD = /[[,]\s*\{\s*"/;
const MARKUP_START =
  /^\s*(<(\?xml|!doctype|html|head|meta|table|h[1-6]|p|center|br|svg|body|div|style|form|!--)\b|\{\\rtf)/i;
const XML_START = /^\s*(?:<!--[^>]*-->\s*)?<(\?xml|[\w:.-]+(\s[^<>]*)?>\s*<[\w!])/;
const WORKBOOK_XML = /<(\w+:)?Workbook[\s>]|<office:spreadsheet/;
/** A list of records, or a key in small letters with more below it. A printed report has capitals. */
const YAML = /^ *-\s+:?[a-z_]\w*: |^[a-z_][\w-]*: *[\r\n]{1,2}(?:[ \t]+\S|- )|^\d+: *[\r\n]{1,2} +[a-z_]+: /m;
/** Its library reads about a megabyte a second. */
const LONGEST_YAML = 2 * MEGABYTE;
const NO_RECORDS = /<(html|head|meta|svg|body|div|style|form)\b/i;

/** Tells the kind of file by its content, since exports are often named .xls whatever they hold. */
export async function readTables(source: Source, options: TableOptions): Promise<Contents> {
  checkFileSize(source);
  const contents: Contents = isWorkbook(source.bytes)
    ? { tables: await readSheets(source, options.limit), decoding: null, warnings: [] }
    : await readText(source, options);
  const tables = contents.tables.filter(({ lines, looks }) => lines.length > 0 || looks);
  if (tables.length === 0 && contents.json === undefined) {
    refuse(source.name, 'the file is empty. Save or export it again');
  }
  return { ...contents, tables };
}

async function readSheets(source: Source, limit: LineLimit): Promise<Table[]> {
  if (!isZip(source.bytes)) return (await import('./otherWorkbooks')).readXls(source, limit);
  const parts = unzipXml(source);
  if (!parts.get('content.xml')?.includes('<office:spreadsheet'))
    return readWorkbook(source.name, parts, limit);
  return (await import('./otherWorkbooks')).readOds(source.name, parts, limit);
}

async function readText(source: Source, options: TableOptions): Promise<Contents> {
  const { encoding, limit, isHeading } = options;
  const { text, ...decoding } = decodeText(source, encoding);
  const warnings = encodingWarnings(text, decoding);
  const unfenced = text.startsWith('```') ? text.replace(/^```\w*/gm, '') : text;
  const start = unfenced.slice(0, 1000);
  const isMatrix = MATRIX_START.test(start);
  if (isMatrix && !HAS_RECORD.test(start))
    return {
      tables: [readDelimited(source.name, linesOfMatrix(unfenced), limit, isHeading)],
      decoding,
      warnings,
    };
  if (isMatrix || JSON_START.test(start)) {
    const json = hasLayout(unfenced) ? undefined : namingFile(source.name, () => parseJsonLines(unfenced));
    const tables = tablesOfJson(source.name, json, options, warnings);
    return { tables, ...(tables.length === 0 && { json: unfenced }), decoding, warnings };
  }
  if (MARKUP_START.test(start) || XML_START.test(start)) {
    const sheets = WORKBOOK_XML.test(text)
      ? (await import('./otherWorkbooks')).readWorkbookXml(source.name, text, limit)
      : start.includes('<') && /<table[\s>]|\sclass ?=/i.test(text)
        ? (await import('./page/readPage')).readPage(source.name, text, limit)
        : [];
    if (sheets.length > 0) return { tables: sheets, decoding, warnings };
    const isXml = XML_START.test(start) && !NO_RECORDS.test(start);
    const value = isXml && (await import('./json/xmlValue')).xmlValue(source.name, text);
    const tables = tablesOfJson(source.name, value, options, warnings);
    if (tables.length > 0) return { tables, decoding, warnings };
    refuse(source.name, `this is a web page, XML or formatted text, with no table in it. ${SAVE_AS}`);
  }
  if (YAML.test(start)) {
    if (text.length > LONGEST_YAML)
      refuseOverLimit(source.name, LONGEST_YAML / MEGABYTE, 'MB of YAML', 'Export the list as CSV');
    const value = (await import('./json/yamlValue')).yamlValue(unfenced);
    const tables = tablesOfJson(source.name, value, options, warnings);
    if (tables.length > 0) return { tables, decoding, warnings };
  }
  const tables = sectionsOf(unfenced, isHeading).map(({ text: own, ...named }) => ({
    ...tableOfPlainText(source.name, own, options, warnings),
    ...named,
  }));
  return { tables, decoding, warnings };
}

function tableOfPlainText(file: string, given: string, options: TableOptions, warnings: string[]): Table {
  // A script may write the two characters \n for the end of each line.
  const isEscaped = !/[\r\n]./.test(given) && given.split('\\n', 3).length > 2;
  const { text, asides } = withoutMarkdown(isEscaped ? given.replaceAll('\\n', '\n') : given);
  const table = readDelimited(file, withRecordsBared(text), options.limit, options.isHeading);
  for (const line of table.lines) if (asides.has(line.number)) line.isAside = true;
  return withRecordsUnstacked(
    withLabelsAsHeadings(withTypedColumns(table, options.isHeading), options, warnings),
  );
}

/** A list of lists, as programs write a table, becomes a line for each. */
function linesOfMatrix(text: string): string {
  return text
    .replace(/\s*\n\s*/g, '')
    .split(/\] ?,? ?/)
    .map((row) => row.replace(/^[[ ]+/, '').replaceAll("'", '"'))
    .join('\n');
}

function encodingWarnings(text: string, { encoding, guessed }: Decoding): string[] {
  const remedy = 'choose another encoding, or save the file as CSV UTF-8';
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const line = text.slice(0, lost).split(/\r\n?|\n/).length;
    return [`Line ${line} has a character that is unreadable as ${encoding}. Correct it, ${remedy}.`];
  }
  if (!guessed) return [];
  const guess = encoding === 'utf-8' ? 'utf-8 with some letters in windows-1252' : encoding;
  return [`The file's encoding is a guess: ${guess}. If letters look wrong, ${remedy}.`];
}

/** The encoding is open to choice unless the file itself settles it. */
export function encodingChoice(decoding: Decoding | null, chosen: string | undefined): { encoding?: string } {
  return decoding && (decoding.guessed || chosen !== undefined) ? { encoding: decoding.encoding } : {};
}
