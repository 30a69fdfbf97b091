import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/sources';
import { guardFormula, unguardFormula } from './formulaGuard';
import { writeCsv, writeXlsx } from './write';

test('CSV has a byte-order mark and CRLF, keeps ids as they are, and guards formulas', () => {
  const bytes = writeCsv({
    name: '',
    rows: [
      ['007', 'Zoë "Z"', -1],
      ['=1+1', '@a', '\tb', 'c;-2'],
    ],
  });
  expect(Buffer.from(bytes).toString()).toBe(`\ufeff"007","Zoë ""Z""",-1\r\n'=1+1,'@a,"'\tb","c;'-2"\r\n`);
});

test('the guard leaves no formula, and comes off again', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."=+-@\t\r'; a") }), (text) => {
    expect(guardFormula(text)).not.toMatch(/(^|;) *[=+\-@\t\r]/);
    expect(unguardFormula(guardFormula(text))).toBe(text);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('an independent reader finds text cells, and no formula, in a workbook', async () => {
  const rows = [['007', '=1+1', 'Zoë <&>', 12, 'constructor', '__proto__', '_x0041_']];
  const bytes = await writeXlsx([{ name: 'List', rows }]);
  expect(await readXlsxFile(bytes.buffer)).toEqual([{ sheet: 'List', data: rows }]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
});

test('sheet names are made acceptable to Excel', async () => {
  const names = ['A/B', 'a:b', '', 'History', "'x'", 'y'.repeat(40), 'y'.repeat(41)];
  const bytes = await writeXlsx(names.map((name) => ({ name, rows: [['a']] })));
  const sheets = (await readXlsxFile(bytes.buffer)).map(({ sheet }) => sheet);
  expect(sheets).toEqual([
    'A B',
    'a b (2)',
    'Sheet',
    'History_',
    'x',
    'y'.repeat(24),
    `${'y'.repeat(24)} (2)`,
  ]);
});
