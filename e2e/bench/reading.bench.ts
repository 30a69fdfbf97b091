import { utils, write } from '@e965/xlsx';
import { expect, test } from 'playwright/test';
import { rowLetters } from '../../src/engine/labels';
import { readRooms } from '../../src/formats/rooms/readRooms';
import { readRoster } from '../../src/formats/roster/readRoster';
import { drawnWorkbook } from '../../src/formats/testing/drawnSheet';
import { textFile } from '../../src/formats/testing/sources';
import { people } from '../../src/workspace/testing/build';
import { median, ms, report } from './figures';

const upTo = (length: number) => [...Array(length).keys()];

/** Rooms of 200 seats, one above the other. */
const stacked = (rooms: number, seat) =>
  drawnWorkbook(
    upTo(rooms).flatMap((room) => [
      { line: 13 * room + 1, column: 0, text: `Room ${room + 1}` },
      ...upTo(200).map((index) => {
        const [row, column] = [Math.floor(index / 20), index % 20];
        return { line: 13 * room + 2 + row, column, ...seat(row, column, room) };
      }),
    ]),
  );
const seatLines = (rooms: number) =>
  upTo(rooms * 200).map(
    (index) =>
      `Hall ${Math.floor(index / 200)},${rowLetters(Math.floor(index / 20) % 10)},${(index % 20) + 1}`,
  );
const classList = (size: number) => [
  ['Student ID', 'First name', 'Last name', 'Email'],
  ...people(200 * size).map(({ id, given, family, email }) => [id, given, family, email]),
];
const savedAs = (bookType) => (size: number) => ({
  name: 'class',
  bytes: new Uint8Array(
    write(utils.book_new(utils.aoa_to_sheet(classList(size))), { bookType, type: 'buffer' }),
  ),
});

const typedAs = (lineOf) => (size) =>
  textFile(Array.from({ length: 200 * size }, (_, index) => lineOf(100_000 + index)).join('\n'));

const seatsIn = async (source) => (await readRooms(source)).rooms.flatMap(({ rows }) => rows).join('').length;
const peopleIn = async (source) => (await readRoster(source)).people.length;

const FILES = [
  [
    'seats drawn as labels, XLSX',
    seatsIn,
    (size) => stacked(size, (row, column) => ({ text: `${rowLetters(row)}${column + 1}` })),
  ],
  ['seats drawn as borders, XLSX', seatsIn, (size) => stacked(size, () => ({ style: 1 }))],
  [
    'seats on a line each, CSV',
    seatsIn,
    (size) => textFile(['room,row,seat', ...seatLines(size)].join('\n')),
  ],
  [
    'seats with ids in them, XLSX',
    seatsIn,
    (size) =>
      stacked(size, (row, column, room) => ({ style: 1, text: `${1e6 + 200 * room + 20 * row + column}` })),
  ],
  [
    'seats on a line for each bench, CSV',
    seatsIn,
    (size) =>
      textFile(
        [
          'room,bench,left,right',
          ...upTo(100 * size).map((bench) => `Hall ${Math.floor(bench / 100)},${(bench % 100) + 1},Ann,Bo`),
        ].join('\n'),
      ),
  ],
  ['candidates, CSV', peopleIn, savedAs('csv')],
  ['candidates, in fixed widths', peopleIn, typedAs((id) => `G1 ${id} ${rowLetters(id)}, Julia      Optics`)],
  ['candidates, a heading before each value', peopleIn, typedAs((id) => `Id: ${id}, Name: Weber Julia`)],
  ['candidates, ODS', peopleIn, savedAs('ods')],
  ['candidates, XLS', peopleIn, savedAs('biff8')],
] as const;

test('reading files', async () => {
  for (const [what, read, fileOf] of FILES) {
    const timeFor = async (size: number) => {
      const source = fileOf(size);
      const times = [];
      for (let run = 0; run < 5; run++) {
        const start = performance.now();
        const count = await read(source);
        times.push(performance.now() - start);
        expect(count, what).toBe(200 * size);
      }
      return median(times);
    };
    const [large, small] = [await timeFor(250), await timeFor(25)];
    report(
      `Reading 50,000 ${what}`,
      `${ms(large)} (${(large / small).toFixed(1)} ×)`,
      `5,000: ${ms(small)}`,
      '≤ 15 ×',
      large <= 15 * small,
    );
  }
});
