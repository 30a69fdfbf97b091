import { strToU8, zipSync } from 'fflate';
import type { Source } from '../source';
import { decodeAs } from '../text/codePage';

export const SEEDED = { seed: 20_260_101, numRuns: 150 };

export const textFile = (text: string, name = 'file.csv'): Source => ({ name, bytes: strToU8(text) });

export function utf16(text: string, order: 'le' | 'be'): Uint8Array {
  const bytes = Buffer.from(text, 'utf16le');
  return new Uint8Array(order === 'le' ? bytes : bytes.swap16());
}

/** Node has no encoders for code pages, so this searches the decoder. */
export function inCodePage(text: string, encoding: string): Uint8Array {
  const codes = new Map<string, number[]>();
  for (let byte = 0; byte < 256; byte++) codes.set(decodeAs(Uint8Array.of(byte), encoding), [byte]);
  for (let pair = 0x8140; pair <= 0xfefe && [...text].some((letter) => !codes.has(letter)); pair++) {
    const bytes = [pair >> 8, pair & 0xff];
    codes.set(decodeAs(Uint8Array.from(bytes), encoding), bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)!));
}

const escapeXml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Sheets are given as the XML of their rows. A name in brackets makes a hidden sheet. */
export function rawWorkbook(sheets: Record<string, string>, parts: Record<string, string> = {}): Source {
  const names = Object.keys(sheets);
  const list = names.map(
    (name, n) => `<sheet name="${name}" r:id="r${n}"${name[0] === '(' ? ' state="hidden"' : ''}/>`,
  );
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': names
      .map((_, n) => `<Relationship Id="r${n}" Target="worksheets/s${n}.xml"/>`)
      .join(''),
    ...Object.fromEntries(
      names.map((name, n) => [`xl/worksheets/s${n}.xml`, `<sheetData>${sheets[name]}</sheetData>`]),
    ),
    ...parts,
  };
  const entries = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]);
  return { name: 'file.xlsx', bytes: zipSync(Object.fromEntries(entries), { mtime: '2026-01-01' }) };
}

/** Stores as numbers the cells that a spreadsheet could without loss. */
export function workbook(sheets: Record<string, string[][]>): Source {
  const cell = (text: string) =>
    /^[1-9]\d*(\.\d+)?$/.test(text)
      ? `<c><v>${text}</v></c>`
      : `<c t="inlineStr"><is><t>${escapeXml(text)}</t></is></c>`;
  const xml = (rows: string[][]) => rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
  return rawWorkbook(Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, xml(rows)])));
}

/** Each room's name and rows, as in `Elm CC/C, Oak C`. */
export const mapsOf = ({ rooms }: { rooms: { name: string; rows: string[] }[] }) =>
  rooms.map(({ name, rows }) => `${name} ${rows.join('/')}`).join(', ');
