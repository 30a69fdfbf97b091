import { expect, test } from 'vitest';
import { safeFileName } from './fileName';

test.each([
  ['Álgebra: final 1/2', 'Álgebra final 1 2.csv'],
  ['../../notes', 'notes.csv'],
  ['  ...  ', 'Untitled.csv'],
  ['con', '_con.csv'],
  ['a\u202eb\n', 'a b.csv'],
  ['𠮷'.repeat(200), `${'𠮷'.repeat(60)}.csv`],
])('%j is saved as %j', (text, name) => {
  expect(safeFileName(text, 'csv')).toBe(name);
});
