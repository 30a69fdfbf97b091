import { LIMITS } from '../../engine/limits';
import { refuse, refuseOverLimit } from '../messages';
import type { Source } from '../source';
import { checkFileSize, SAVE_AS } from '../text/fileKind';
import { refuseDamaged, unzipXml } from './archive';
import { cleanCell } from './cells';
import { cellCollector, type LineLimit, type Table } from './table';
import { attributesOf, contentOf, elements, unescapeXml } from './xml';

interface Lookups {
  strings: string[];
  /** By style, the number format that pads with zeros, if it has one. */
  digitMasks: (string | undefined)[];
}

const SHEET_SIZE = { lines: 1_048_576, columns: 16_384 };
const NOT_A_WORKBOOK = `this is not an .xlsx workbook. If it is another kind of spreadsheet: ${SAVE_AS}. If it is an archive, unpack it first`;

/**
 * Reads the sheets' XML directly: ids need their number formats (42 shown as 00042), and limits must hold
 * before anything is allocated. The common readers offer neither.
 */
export function readWorkbook(source: Source, limit: LineLimit): Table[] {
  checkFileSize(source);
  const file = source.name;
  const parts = unzipXml(source);
  const workbook = parts.get('xl/workbook.xml') ?? refuse(file, NOT_A_WORKBOOK);
  const paths = relationships(parts.get('xl/_rels/workbook.xml.rels') ?? '');
  const lookups: Lookups = {
    strings: Array.from(elements(parts.get('xl/sharedstrings.xml') ?? '', 'si'), ({ content }) =>
      richText(content),
    ),
    digitMasks: digitMasks(parts.get('xl/styles.xml') ?? ''),
  };
  const sheets = Array.from(elements(workbook, 'sheet'), attributesOf);
  if (sheets.length > LIMITS.roomsInRequest)
    refuseOverLimit(file, LIMITS.roomsInRequest, 'sheets', 'Split it');
  const collect = cellCollector(limit);
  return sheets.map(({ name = '', id, state = 'visible' }) => {
    const table: Table = { file, sheet: cleanCell(name), hidden: state !== 'visible', lines: [] };
    const path = paths.get(id) ?? '';
    const xml = parts.get(path) ?? refuseDamaged(file);
    parts.delete(path);
    const hidden = new Set<number>();
    for (const [line, column, text] of cellsOf(file, xml, lookups, hidden))
      collect(table, line, column, text);
    for (const line of table.lines) if (hidden.has(line.number)) line.hidden = true;
    return table;
  });
}

function relationships(xml: string): Map<string | undefined, string> {
  return new Map(
    Array.from(elements(xml, 'Relationship'), attributesOf).map(({ Id, Target = '' }) => [
      Id,
      (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase(),
    ]),
  );
}

/** The numbers of hidden lines are added to `hidden`. */
function* cellsOf(
  file: string,
  xml: string,
  lookups: Lookups,
  hidden: Set<number>,
): Generator<[line: number, column: number, text: string]> {
  let line = 0;
  for (const row of elements(xml, 'row')) {
    const { r: number = '', hidden: isHidden } = attributesOf(row);
    line = Math.max(line + 1, parseInt(number) || 0);
    if (line > SHEET_SIZE.lines) refuseDamaged(file);
    if (isHidden === '1' || isHidden === 'true') hidden.add(line);
    let column = -1;
    for (const cell of elements(row.content, 'c')) {
      const { r: address = '', t: type, s: style } = attributesOf(cell);
      column = columnOf(address) ?? column + 1;
      if (column >= SHEET_SIZE.columns) refuseDamaged(file);
      if (cell.content)
        yield [line, column, textOf(cell.content, type, Number(style), lookups) ?? refuseDamaged(file)];
    }
  }
}

function columnOf(address: string): number | undefined {
  const letters = /^[A-Z]{1,6}/.exec(address)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function textOf(xml: string, type: string | undefined, style: number, lookups: Lookups): string | undefined {
  if (type === 'inlineStr') return richText(xml);
  const value = cleanCell(unescapeXml(contentOf(xml, 'v')));
  if (value === '') return '';
  if (type === 's') return lookups.strings[Number(value)];
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if ((type ?? 'n') !== 'n') return value;
  // A spreadsheet shows 15 digits; the rest is binary noise.
  const shown = /^\d+$/.test(value) ? value : String(Number(Number(value).toPrecision(15)));
  const mask = lookups.digitMasks[style];
  return mask && /^\d+$/.test(shown) ? masked(shown, mask) : shown;
}

function richText(xml: string): string {
  // Phonetic guides follow the text that they annotate.
  const runs = Array.from(elements(xml.split(/<(?:\w+:)?rPh\b/, 1)[0], 't'), ({ content }) =>
    unescapeXml(content),
  );
  return cleanCell(
    runs.join('').replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
}

function digitMasks(styles: string): (string | undefined)[] {
  const formats = Array.from(elements(contentOf(styles, 'numFmts'), 'numFmt'), attributesOf);
  const masks = new Map(
    formats
      .map(
        ({ numFmtId, formatCode = '' }) =>
          [numFmtId, formatCode.split(';')[0].replace(/["\\#]/g, '')] as const,
      )
      .filter(([, mask]) => /^[a-z]{0,4}[0 -]{0,20}00[0 -]{0,20}$/i.test(mask)),
  );
  return Array.from(elements(contentOf(styles, 'cellXfs'), 'xf'), (style) =>
    masks.get(attributesOf(style).numFmtId),
  );
}

/** 4217 with the mask S000-000 is S004-217. */
function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  const padded = digits.padStart(places, '0');
  const surplus = padded.length - places;
  let place = 0;
  return mask
    .replace(/0/g, () => (place++ === 0 ? padded.slice(0, surplus + 1) : padded[surplus + place - 1]))
    .trim();
}
