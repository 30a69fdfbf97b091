import { expect, test } from 'vitest';
import { rowLabelOf, rowLetters, seatLabel } from './labels';

test('rows are lettered without I and O, and on past Z', () => {
  expect([7, 8, 12, 13, 23, 24, 25, 48].map((row) => rowLetters(row))).toEqual([
    'H',
    'J',
    'N',
    'P',
    'Z',
    'AA',
    'AB',
    'BA',
  ]);
  expect([8, 26].map((row) => rowLetters(row, false))).toEqual(['I', 'AA']);
});

test('a numbered row is kept apart from its seat number', () => {
  expect([seatLabel('C', 7), seatLabel('1', 11), seatLabel('11', 1)]).toEqual(['C7', '1-11', '11-1']);
});

test('a row takes its name from its seats only where they agree', () => {
  expect(rowLabelOf(['', 'I101', 'I2'])).toBe('I');
  expect(rowLabelOf(['3-1', '3-2'])).toBe('3');
  expect(rowLabelOf(['17', '18'])).toBeUndefined();
  expect(rowLabelOf(['A1', 'B1'])).toBeUndefined();
});
