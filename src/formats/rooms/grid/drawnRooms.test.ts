import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../engine/counts';
import { rowLetters } from '../../../engine/labels';
import { drawnWorkbook } from '../../testing/drawnSheet';
import { readRooms } from '../readRooms';

const BLOCK_ORDERS = ['along', 'down', 'snake', 'blocks', 'restart'];
const NOTATIONS = [
  'A1',
  '1A',
  'R1C1',
  '3-7',
  'date',
  ...BLOCK_ORDERS,
  'point zero',
  'x',
  '1 and 0',
  '0 and -1',
  'types',
  'border',
  'fill',
];

const arbitraryPlan = fc.record({
  rows: fc.integer({ min: 3, max: 9 }),
  blocks: fc
    .array(fc.integer({ min: 2, max: 6 }), { minLength: 1, maxLength: 3 })
    .filter((blocks) => sum(blocks) > 3),
  /** Seats missing from the back row's end. */
  ragged: fc.nat(1),
});
const arbitraryStyle = fc.record({
  notation: fc.constantFrom(...NOTATIONS),
  names: fc.constantFrom('none', 'letters', 'numbers', 'Row n', 'Rn'),
  namesAt: fc.constantFrom('left', 'right', 'both', 'aisle'),
  ruler: fc.boolean(),
  totals: fc.boolean(),
  legend: fc.boolean(),
  title: fc.boolean(),
  front: fc.constantFrom('none', 'top', 'bottom'),
  span: fc.constantFrom([1, 1], [1, 1], [2, 1], [2, 2]),
  beside: fc.boolean(),
  margin: fc.nat(2),
});

/** Letters and dots, as the room should come out from the top of the sheet. */
function lettersOf({ rows, blocks, ragged }) {
  const full = blocks.map((size) => 'C'.repeat(size)).join('.');
  return Array.from({ length: rows }, (_, row) =>
    row === rows - 1 ? full.slice(0, full.length - ragged) : full,
  );
}

function numbersFor(letters: string[], order: string) {
  const seats = letters.flatMap((text, row) =>
    [...text].flatMap((letter, column) =>
      letter === 'C' ? [{ row, column, block: text.slice(0, column).split('.').length }] : [],
    ),
  );
  const keyOf = {
    down: (seat) => seat.column * 99 + seat.row,
    snake: (seat) => seat.row * 99 + (seat.row % 2 ? 50 - seat.column : seat.column),
    blocks: (seat) => seat.block * 9999 + seat.row * 99 + seat.column,
  }[order];
  const sorted = keyOf ? seats.toSorted((a, b) => keyOf(a) - keyOf(b)) : seats;
  return (row, column) =>
    order === 'restart'
      ? letters[row].slice(0, column + 1).replaceAll('.', '').length
      : sorted.findIndex((seat) => seat.row === row && seat.column === column) + 1;
}

function draw(plan, style, name, top, left) {
  const letters = lettersOf(plan);
  const [width, height] = style.span;
  const [numberAt, inRow] = [numbersFor(letters, style.notation), numbersFor(letters, 'restart')];
  const seatAt = (row, column) => {
    const number = inRow(row, column);
    const text = {
      A1: `${rowLetters(row)}${number}`,
      '1A': `${row + 1}${rowLetters(number - 1)}`,
      R1C1: `R${row + 1}C${number}`,
      '3-7': `${row + 1}-${number}`,
      date: String(Date.UTC(2026, row, number) / 86_400_000 + 25_569),
      'point zero': `${numberAt(row, column)}.0`,
      x: 'x',
      '1 and 0': '1',
      '0 and -1': '0',
      types: 'CTS',
      border: '',
      fill: '',
    }[style.notation];
    return {
      text: text ?? String(numberAt(row, column)),
      style: { border: 1, fill: 2, date: 4 }[style.notation],
    };
  };
  const cells = [];
  const [firstLine, firstColumn] = [top + 3, left + 1];
  const end = firstColumn + letters[0].length * width;
  if (name) cells.push({ line: top, column: firstColumn, text: name });
  if (style.front !== 'none')
    cells.push({
      line: style.front === 'top' ? top + 1 : firstLine + plan.rows * height + 1,
      column: firstColumn + 1,
      text: 'Blackboard',
    });
  const hasNames = style.names !== 'none';
  const aisle = letters[0].indexOf('.');
  const nameColumns = {
    left: [left],
    right: [end],
    both: [left, end],
    aisle: [aisle < 0 ? left : firstColumn + aisle * width],
  }[style.namesAt];
  letters.forEach((text, row) => {
    const line = firstLine + row * height;
    [...text].forEach((letter, index) => {
      const column = firstColumn + index * width;
      const floor = { '1 and 0': '0', '0 and -1': '-1' }[style.notation];
      if (letter === 'C') cells.push({ line, column, width, height, ...seatAt(row, index) });
      else if (floor && !(hasNames && nameColumns.includes(column)))
        cells.push({ line, column, width, height, text: floor });
      // Over seats that are numbered afresh in each row, nothing but the rows' names can show a ruler for what it is.
      if (row === 0 && letter === 'C' && style.ruler && (hasNames || style.notation !== 'restart'))
        cells.push({ line: line - 1, column, width, text: String(inRow(0, index)) });
    });
    const rowName = {
      letters: rowLetters(row),
      numbers: String(row + 1),
      'Row n': `Row ${row + 1}`,
      Rn: `R${row + 1}`,
    }[style.names];
    for (const column of hasNames ? nameColumns : []) cells.push({ line, column, height, text: rowName });
    if (style.totals) cells.push({ line, column: end + 2, text: String(text.replaceAll('.', '').length) });
  });
  if (style.legend) {
    cells.push(
      { line: firstLine, column: end + 5, text: 'Legend' },
      { line: firstLine + 1, column: end + 5, style: 3 },
      { line: firstLine + 1, column: end + 6, text: 'Reserved' },
    );
  }
  return {
    cells,
    bottom: firstLine + plan.rows * height + 3,
    right: end + 9,
    rows: style.front === 'bottom' ? letters.toReversed() : letters,
  };
}

test('rooms drawn in any mixture of styles are read back', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(arbitraryPlan, { minLength: 1, maxLength: 3 }),
      arbitraryStyle,
      async (plans, style) => {
        let [top, left] = [1 + style.margin, style.margin];
        const drawn = plans.map((plan, index) => {
          const room = draw(
            plan,
            style,
            style.title || plans.length > 1 ? `Room ${['Oak', 'Elm', 'Ash'][index]}` : '',
            top,
            left,
          );
          if (style.beside) left = room.right;
          else top = room.bottom;
          return room;
        });
        const { rooms } = await readRooms(drawnWorkbook(drawn.flatMap(({ cells }) => cells)));
        expect(rooms.map(({ rows }) => rows)).toEqual(drawn.map(({ rows }) => rows));
        // With a ruler, the numbers do not skip at an aisle.
        if (style.ruler && ['x', 'types', 'border', 'fill'].includes(style.notation))
          for (const row of rooms.flatMap(({ labels }) => labels)) {
            const numbers = row.filter(Boolean).map((label) => Number(/\d+$/.exec(label)[0]));
            expect(numbers).toEqual(numbers.map((_, index) => index + 1));
          }
        if (plans.length > 1)
          expect(rooms.map(({ name }) => name)).toEqual(
            ['Room Oak', 'Room Elm', 'Room Ash'].slice(0, plans.length),
          );
      },
    ),
    { seed: 12, numRuns: 500 },
  ));
