import { expect, test } from 'vitest';
import { textFile } from '../../testing/sources';
import { readRooms } from '../readRooms';

const ROWS = 'A,x,x,x,,x,x,x\nB,x,x,x,,x,x,x';

test.each([
  ['above', `,1,2,3,,4,5,6\n${ROWS}`, 'A1 A2 A3 A4 A5 A6', ''],
  ['below, from the right', `${ROWS}\n,6,5,4,,3,2,1`, 'A6 A5 A4 A3 A2 A1', ''],
  ['odd on one side and even on the other', `,5,3,1,,2,4,6\n${ROWS}`, 'A5 A3 A1 A2 A4 A6', ''],
  ['letters beside numbered rows', ',A,B,C,,D,E,F\n1,x,x,x,,x,x,x\n2,x,x,x,,x,x,x', '1A 1B 1C 1D 1E 1F', ''],
  ['starting again at the aisle', `,1,2,3,,1,2,3\n${ROWS}`, 'A1 A2 A3 A5 A6 A7', 'line 1 does not give'],
  ['totals', `${ROWS}\n,2,2,2,,2,2,2`, 'A1 A2 A3 A5 A6 A7', ''],
  ["a program's indexes", `,0,1,2,3,4,5,6\n${ROWS}`, 'A1 A2 A3 A5 A6 A7', ''],
])('marks are numbered by the line that numbers their columns: %s', async (_, text, labels, warning) => {
  const { rooms, warnings } = await readRooms(textFile(text));
  expect(rooms[0].labels[0].filter(Boolean).join(' ')).toBe(labels);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each(['x', 'seat', 'desk'])(
  'rows of uneven length marked %s are not joined as headings',
  async (mark) => {
    const rows = ['.CCC..CCC.C', '..CCCCCCC.C', '..CCCCCCC.CC', 'CCCCCCCCCCCC'];
    const text = rows.map((row) => [...row].map((cell) => (cell === 'C' ? mark : '')).join(',')).join('\n');
    expect((await readRooms(textFile(text))).rooms[0].rows).toEqual(rows);
  },
);
