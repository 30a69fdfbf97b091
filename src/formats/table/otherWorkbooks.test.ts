import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readRooms } from '../rooms/readRooms';
import { readRoster } from '../roster/readRoster';
import { rawWorkbook, textFile } from '../testing/sources';

function ods(rows: string) {
  const content = `<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">
<office:automatic-styles><style:style style:name="box" style:family="table-cell"><style:table-cell-properties fo:border="1pt solid #000000"/></style:style></office:automatic-styles>
<office:body><office:spreadsheet><table:table table:name="Elm">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
  const parts = {
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'META-INF/manifest.xml':
      '<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="application/vnd.oasis.opendocument.spreadsheet"/></manifest:manifest>',
    'content.xml': content,
  };
  const entries = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return { name: 'plan.ods', bytes: zipSync(Object.fromEntries(entries)) };
}

test.each(['ods', 'biff8', 'xlml', 'html'])('merged seats in a workbook saved as %s', async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ['A1', null, 'A2', null, 'A3', null],
    ['B1', null, 'B2', null, 'B3', null],
  ]);
  sheet['!merges'] = ['A1:B1', 'C1:D1', 'E1:F1', 'A2:B2', 'C2:D2', 'E2:F2'].map(utils.decode_range);
  const bytes = new Uint8Array(write(utils.book_new(sheet, 'Elm'), { bookType, type: 'buffer' }));
  const { rooms } = await readRooms({ name: 'plan.xls', bytes });
  expect(rooms.map(({ rows }) => rows)).toEqual([['CCC', 'CCC']]);
});

test('borders in an ODS file are seats, however its cells are repeated', async () => {
  const row =
    '<table:table-row table:number-rows-repeated="2"><table:table-cell table:style-name="box" table:number-columns-repeated="3"/><table:table-cell table:number-columns-repeated="16000"/></table:table-row>';
  expect((await readRooms(ods(row))).rooms[0].rows).toEqual(['CCC', 'CCC']);
});

test('a small ODS file that repeats itself past the limits is refused', async () => {
  const row =
    '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="string" table:number-columns-repeated="16000"><text:p>x</text:p></table:table-cell></table:table-row>';
  await expect(readRooms(ods(row))).rejects.toThrow(/plan\.ods.*limit/);
});

test('a web page saved as .xls keeps the zeros in front of an id', async () => {
  const page =
    '<html><body><h1>CHEM 120</h1><table><tr><th>Student ID</th><th>Name</th></tr><tr><td>00412</td><td>Zo&euml;&nbsp;O&#39;Hara</td></tr></table></body></html>';
  expect((await readRoster(textFile(page, 'class.xls'))).people).toMatchObject([
    { id: '00412', given: 'Zoë', family: "O'Hara" },
  ]);
});

test('an escaped line break in the result of a formula is a space', async () => {
  const line = (...cells) =>
    `<row>${cells.map((text) => `<c t="str"><f>A9</f><v>${text}</v></c>`).join('')}</row>`;
  const { people } = await readRoster(
    rawWorkbook({ List: line('ID', 'Last name') + line('7', 'de_x000D_Vries') }),
  );
  expect(people[0].family).toBe('de Vries');
});

test.each(['ods', 'fods', 'biff8', 'xlml'])("a sheet's name keeps its signs in %s", async (bookType) => {
  const name = 'R&D <1> "é" &amp;';
  const sheet = utils.aoa_to_sheet([
    ['A1', 'A2'],
    ['B1', 'B2'],
  ]);
  const bytes = new Uint8Array(write(utils.book_new(sheet, name), { bookType, type: 'buffer' }));
  const { rooms } = await readRooms({ name: 'plan.xls', bytes });
  expect(rooms[0].name).toBe(name);
});
