import { expect, test } from 'vitest';
import { rowLetters } from '../../../engine/labels';
import { textFile } from '../../testing/sources';
import { readRooms } from '../readRooms';

// In a large hall the letters reach R, X and Y, which mean other things too, and then run out.

const [ROWS, COLUMNS] = [28, 30];
const roman = (number) => 'X'.repeat(number / 10) + ',I,II,III,IV,V,VI,VII,VIII,IX'.split(',')[number % 10];

const LABELS = {
  'letters across': (row, seat) => `${rowLetters(seat - 1)}${row}`,
  '1A': (row, seat) => `${row}${rowLetters(seat - 1)}`,
  'H1-A1': (row, seat) => `H1-${rowLetters(row - 1)}${seat}`,
  'LT2/A/1': (row, seat) => `LT2/${rowLetters(row - 1)}/${seat}`,
  'IV-1': (row, seat) => `${roman(row)}-${seat}`,
  '1排1座': (row, seat) => `${row}排${seat}座`,
  '(1,1)': (row, seat) => `"(${row},${seat})"`,
  'Row A Seat 1': (row, seat) => `Row ${rowLetters(row - 1)} Seat ${seat}`,
  '#1': (row, seat) => `#${(row - 1) * COLUMNS + seat}`,
  S1: (row, seat) => `S${(row - 1) * COLUMNS + seat}`,
};
const FORMS = {
  drawn: (rows) => rows,
  'drawn with rulers': (rows) => [
    ['', ...rows[0].map((_, column) => rowLetters(column))],
    ...rows.map((row, index) => [index + 1, ...row]),
  ],
  listed: (rows) => [['Seat'], ...rows.flat().map((label) => [label])],
};

test.each(Object.keys(LABELS).flatMap((labels) => Object.keys(FORMS).map((form) => [labels, form])))(
  'a hall labelled %s and %s keeps every seat',
  async (labels, form) => {
    const rows = Array.from({ length: ROWS }, (_, row) =>
      Array.from({ length: COLUMNS }, (_, seat) => LABELS[labels](row + 1, seat + 1)),
    );
    const { rooms } = await readRooms(textFile(FORMS[form](rows).join('\n')));
    expect(rooms.map((room) => room.rows.join('').replace(/[^A-Z]/g, '').length)).toEqual([ROWS * COLUMNS]);
  },
);

test.each(['9:00,9:01,9:02\n9:03,9:04,9:05', '1%,2%,3%\n4%,5%,6%', '#5,#40,#12\n#77,#3,#21'])(
  '%j is no room',
  async (text) => expect((await readRooms(textFile(text))).rooms).toEqual([]),
);
