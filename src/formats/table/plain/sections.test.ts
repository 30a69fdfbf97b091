import { expect, test } from 'vitest';
import { readRooms } from '../../rooms/readRooms';
import { readRoster } from '../../roster/readRoster';
import { textFile } from '../../testing/sources';

// The people are invented.

const file = (...lines: string[]) => textFile(lines.join('\n'));
const sizesOf = ({ rooms }) => rooms.map(({ name, rows }) => `${name} ${rows.join('').length}`);
const table = (...lines: string[]) => [lines[0], '|---|---|', ...lines.slice(1), ''];

const HALLS = ['## Halls', ...table('| Hall | Capacity |', '| E1 | 30 |', '| E2 | many |', '| E3 | 50 |')];
const FACULTIES = ['## Faculties', ...table('| Name | Total students |', '| Law | 120 |', '| Arts | 90 |')];
const CLASS = [
  '## Optics',
  ...table('| Student ID | Name |', '| 7001 | Ada Quill |', '| 7002 | Peter Marsh |'),
];

test('of the tables in a document, that of rooms is read, with its own line numbers', async () => {
  const reading = await readRooms(file('A report, with a comma.', ...FACULTIES, ...HALLS, ...CLASS));
  expect(sizesOf(reading)).toEqual(['E1 30', 'E3 50']);
  expect(reading.sheets).toEqual(['Other text', 'Faculties', 'Halls', 'Optics']);
  expect(reading.skipped).toContainEqual({
    sheet: 'Halls',
    line: 12,
    reason: expect.stringContaining('many'),
  });
  expect(reading.warnings).toContainEqual(expect.stringContaining('Skipped sheet "Faculties"'));
});

test('a table that was passed over can be chosen', async () =>
  expect(sizesOf(await readRooms(file(...FACULTIES, ...HALLS), { sheet: 'Faculties' }))).toEqual([
    'Law 120',
    'Arts 90',
  ]));

test('the class in the same document is read, and the rest is named', async () => {
  const { people, warnings } = await readRoster(file(...HALLS, ...CLASS));
  expect(people.map(({ id }) => id)).toEqual(['7001', '7002']);
  expect(warnings).toEqual(['Only sheet "Optics" was read, not "Other text".']);
});

test('tables with the same headings stay one list', async () => {
  const more = ['## Annex', ...table('| Hall | Capacity |', '| F1 | 20 |')];
  expect(sizesOf(await readRooms(file(...HALLS, ...FACULTIES, ...more)))).toEqual([
    'E1 30',
    'E3 50',
    'F1 20',
  ]);
});

test('of a dump, only what is inserted is read', async () => {
  const dump = file(
    '-- made in 2025',
    'CREATE TABLE `pupils` (',
    '  `id` int',
    ');',
    'INSERT INTO `pupils` (`id`, `surname`, `forename`) VALUES',
    "(7001, 'Quill', 'Ada'),",
    "(7002, 'Marsh', 'Peter');",
    "insert into halls (name, capacity) values ('E1', 30);",
    "insert into halls (name, capacity) values ('E2', 50);",
    'COMMIT;',
  );
  expect((await readRoster(dump)).people.map(({ id }) => id)).toEqual(['7001', '7002']);
  expect(sizesOf(await readRooms(dump))).toEqual(['E1 30', 'E2 50']);
});
