import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawnWorkbook, sketched, type DrawnCell } from '../../testing/drawnSheet';
import { SEEDED, textFile } from '../../testing/sources';
import { readRooms } from '../readRooms';

const read = (text: string, choices = {}) => readRooms(textFile(text), choices);

const plan = fc.record({
  rows: fc.integer({ min: 3, max: 8 }),
  blocks: fc.array(fc.integer({ min: 3, max: 5 }), { minLength: 1, maxLength: 3 }),
  side: fc.constantFrom('left', 'right'),
  notation: fc.constantFrom('label', 'number', 'x', 'border'),
  board: fc.constantFrom('word', 'merged', 'spelt'),
  height: fc.constantFrom(1, 1, 2),
});

test('a room that is drawn with its front at either side is read as if it were drawn upright', () =>
  fc.assert(
    fc.asyncProperty(plan, async ({ rows, blocks, side, notation, board, height }) => {
      const full = blocks.map((size) => 'C'.repeat(size + 2)).join('.');
      // The back row lacks the seat at its right, which a mirror image would not.
      const letters = Array.from({ length: rows }, (_, row) => (row < rows - 1 ? full : full.slice(0, -1)));
      const columnOf = (row: number) => (side === 'left' ? 2 + row : 1 + rows - row);
      const lineOf = (seat: number) => 3 + height * (side === 'left' ? full.length - 1 - seat : seat);
      const cells: DrawnCell[] = letters.flatMap((text, row) => {
        const name = 'ABCDEFGH'[row];
        const seats = [...text].flatMap((letter, seat) => (letter === 'C' ? seat : []));
        return [
          { line: 2, column: columnOf(row), text: `Row ${name}` },
          ...seats.map((seat, index) => ({
            line: lineOf(seat),
            column: columnOf(row),
            height,
            text: { label: `${name}${index + 1}`, number: `${index + 1}`, x: 'x' }[notation],
            style: notation === 'border' ? 1 : 0,
          })),
        ];
      });
      const [column, middle] = [columnOf(-2), 3 + Math.floor((height * full.length) / 2)];
      if (board === 'word') cells.push({ line: middle, column, text: 'Blackboard' });
      if (board === 'merged') cells.push({ line: 3, column, height: height * full.length, text: 'Screen' });
      if (board === 'spelt')
        cells.push(...[...'STAGE'].map((text, at) => ({ line: middle - 2 + at, column, text })));

      const { rooms, warnings, choices } = await readRooms(drawnWorkbook(cells));
      expect(rooms.map((room) => room.rows)).toEqual([letters]);
      expect(rooms[0].labels.map(([first]) => first)).toEqual(
        [...'ABCDEFGH'].slice(0, rows).map((row) => `${row}1`),
      );
      expect(choices.front).toBe(side);
      expect(warnings.join()).toContain(`puts the front at the ${side}`);
    }),
    SEEDED,
  ));

const HEADED = ',Row 1,Row 2,Row 3\nSeat 1,x,x,x\nSeat 2,x,x,x\nSeat 3,x,x,x\nSeat 4,x,x,x\nSeat 5,,x,x';

test('headings that call the columns rows only give a warning, until the front is chosen', async () => {
  const asDrawn = await read(HEADED);
  expect(asDrawn.rooms[0].rows).toEqual(['CCC', 'CCC', 'CCC', 'CCC', '.CC']);
  expect(asDrawn.warnings.join()).toContain('line 1 calls its columns rows');
  const turned = await read(HEADED, { front: 'left' });
  expect(turned.rooms[0].rows).toEqual(['.CCCC', 'CCCCC', 'CCCCC']);
  expect(turned.rooms[0].labels[0]).toEqual(['', '1-4', '1-3', '1-2', '1-1']);
  expect(turned.warnings).toEqual([]);
});

const RESTARTING = 'C,B,A\n1,1,1\n2,2,2\n3,3,3\n4,4,4';

test('numbers that start again in each column are rows, unless the front is drawn above them', async () => {
  const { rooms, choices } = await read(RESTARTING);
  expect(choices.front).toBe('right');
  expect(rooms[0].labels[0]).toEqual(['A1', 'A2', 'A3', 'A4']);
  expect((await read(`,Board\n${RESTARTING}`)).rooms[0].labels[0]).toEqual(['C1', 'B1', 'A1']);
});

test.each([
  ['a desk beside the first row', ['1,2,3,,Teacher', '4,5,6', '7,8,9', '10,11,12']],
  ['a legend in words', ['1,2,3,,Key', '4,5,6,,Teacher', '7,8,9,,Pupil', '10,11,12']],
  ['a legend in colours', ['1,2,3', '4,5,6,,~,Teacher', '7,8,9']],
  ['a second board', [',Board', '1,2,3', '4,5,6,,Whiteboard', '7,8,9']],
])('%s does not turn the room', async (_, lines) => {
  const { rooms } = await readRooms(sketched(...lines));
  expect(rooms[0].labels[0]).toEqual(['1', '2', '3']);
});

test('a board beside rows that are lettered from line to line only gives a warning', async () => {
  const { rooms, warnings } = await read('A1,A2,A3\nB1,B2,B3,,Whiteboard\nC1,C2,C3');
  expect(rooms[0].labels[0]).toEqual(['A1', 'A2', 'A3']);
  expect(warnings.join()).toContain('"Whiteboard" in E2 stands at its right');
});

test('a blank line is an aisle in a turned room, unless every line has one after it', async () => {
  const lines = ['A1,B1,C1', 'A2,B2,C2', 'A3,B3,C3', 'A4,B4,C4'];
  const frontRow = async (text: string) => (await read(text, { front: 'right' })).rooms[0].rows[0];
  expect(await frontRow(lines.toSpliced(2, 0, '').join('\n'))).toBe('CC.CC');
  expect(await frontRow(lines.join('\n\n'))).toBe('CCCC');
});

test('a list has no sides, and says so', async () => {
  const { rooms, warnings } = await read('row,seats\nA,2\nB,3', { front: 'left' });
  expect(rooms[0].rows).toEqual(['CC', 'CCC']);
  expect(warnings.join()).toContain('Only a drawing can have its front at the left');
});
