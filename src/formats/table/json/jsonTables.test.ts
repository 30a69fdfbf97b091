import { expect, test } from 'vitest';
import { readDocument } from '../../documents/readDocument';
import { recognise } from '../../recognise';
import { readRooms } from '../../rooms/readRooms';
import { readRoster } from '../../roster/readRoster';
import { textFile } from '../../testing/sources';

const file = (json) => textFile(JSON.stringify(json, null, 1), 'Elm.json');
const ROOMS = [
  { name: 'Elm', capacity: 12, features: ['beamer'], note: null },
  { capacity: 15, name: 'Oak', bookings: [{ name: 'Choir', seats: 3 }] },
];
const seats = (row) => [1, 2].map((column) => ({ row, column }));

test.each([
  ['a list', ROOMS, 'Elm 12, Oak 15', ''],
  ['a list under a key', { version: 3, data: { rooms: ROOMS } }, 'Elm 12, Oak 15', ''],
  ['rooms by name', { Elm: { capacity: 12 }, Oak: { capacity: 15 } }, 'Elm 12, Oak 15', ''],
  ['sizes by name', { Elm: 12, Oak: 15 }, 'Elm 12, Oak 15', 'Check this guess'],
  ['columns', { room: { 0: 'Elm', 1: 'Oak' }, capacity: { 0: 12, 1: 15 } }, 'Elm 12, Oak 15', ''],
  [
    'a room with seats left out',
    [{ name: 'Elm', rows: 3, cols: 4, broken_seats: ['A1'] }],
    'Elm 12',
    '"broken_seats"',
  ],
  ['a layout left out', [{ name: 'Elm', rows: 1, cols: 3, layout: [[1, 0, 1]] }], 'Elm 3', '"layout"'],
  ['one room', { name: 'Elm', rows: 3, cols: 4 }, 'Elm 12', ''],
  [
    'rooms beside a longer list',
    { courses: ['a', 'b', 'c'].map((name) => ({ name, size: 40 })), rooms: ROOMS },
    'Elm 12, Oak 15',
    'Only the list "rooms" was read, not "courses"',
  ],
  [
    'rooms within buildings',
    { buildings: ['Arts', 'Law'].map((name) => ({ name, rooms: [{ name: '101', capacity: 20 }] })) },
    'Arts 101 20, Law 101 20',
    '',
  ],
  [
    'seats within rooms',
    [
      { name: 'Elm', seats: [...seats('A'), ...seats('B')] },
      { name: 'Oak', seats: seats('A') },
    ],
    'Elm 4, Oak 2',
    '',
  ],
  ['seats by row', { A: [{ seat: 1 }, { seat: 2 }], B: [{ seat: 1 }] }, 'Elm 3', ''],
  ['seats by room', { Ash: seats('A'), Oak: [...seats('A'), ...seats('B')] }, 'Ash 2, Oak 4', ''],
  ['labels within a room', { name: 'Ash', capacity: 3, seats: ['A1', 'A2', 'B1'] }, 'Ash 3', ''],
  [
    'fields within a wrapper',
    ROOMS.map((fields, pk) => ({ model: 'room', pk, fields })),
    'Elm 12, Oak 15',
    '',
  ],
  [
    'named seats by row',
    { rows: { A: [{ name: 'A1' }, { name: 'A2' }], B: [{ name: 'B1' }, { name: 'B2' }] } },
    'Elm 4',
    'Check this guess',
  ],
  ['typed numbers', [{ _id: { $oid: '5f' }, room: 'Elm', capacity: { $numberInt: '12' } }], 'Elm 12', ''],
  [
    'a dump of a table',
    [{ type: 'header' }, { type: 'table', name: 'rooms', data: ROOMS }],
    'Elm 12, Oak 15',
    'Nothing stands under "data" in 1 entry',
  ],
  [
    'headings apart from the lines',
    {
      columns: ['room', 'capacity'],
      data: [
        ['Elm', 12],
        ['Oak', 15],
      ],
    },
    'Elm 12, Oak 15',
    '',
  ],
  [
    'rooms by name, in buildings by name',
    { Arts: { 1: { capacity: 12 }, 2: { capacity: 9 } }, Law: { 1: { capacity: 15 } } },
    'Arts 1 12, Arts 2 9, Law 1 15',
    '',
  ],
  [
    'rooms on floors',
    [{ name: 'Arts', floors: [{ floor: 1, rooms: [{ number: '101', capacity: 12 }] }] }],
    'Arts 101 12',
    '',
  ],
  [
    'rooms with people in them',
    [{ name: 'Elm', capacity: 12, students: [{ name: 'Ann Lee' }] }],
    'Elm 12',
    '',
  ],
  [
    'rows with their numbers',
    {
      room: 'Ash',
      rows: [
        { row: 'A', seats: [1, 2, 3] },
        { row: 'B', seats: [1, 2] },
      ],
    },
    'Ash 5',
    '',
  ],
  [
    'rows with their sizes',
    {
      name: 'Ash',
      rows: [
        { label: 'A', seats: 10 },
        { label: 'B', seats: 12 },
      ],
    },
    'Ash 22',
    '',
  ],
  [
    'rows by number',
    { name: 'Ash', parts: [{ rows: { 1: { seats: [1, 2] }, 2: { seats: [1, 2, 3] } } }] },
    'Ash 5',
    '',
  ],
  [
    'a drawing',
    {
      name: 'Ash',
      seats: [
        ['A1', 'A2', null, 'A3'],
        ['B1', 'B2', null, 'B3'],
      ],
    },
    'Ash 6',
    '',
  ],
  ['a typed map', { name: 'Ash', layout: ['XXX XX', 'XXX XX'] }, 'Ash 10', ''],
  [
    'a drawing for each room',
    ['Ash', 'Oak'].map((name) => ({
      name,
      seats: [
        [1, 1, 0, 1],
        [1, 1, 0, 1],
      ],
    })),
    'Ash 6, Oak 6',
    '',
  ],
  [
    'rows of records',
    { name: 'Ash', seats: [[{ taken: true }, null, { taken: false }], [{ taken: true }]] },
    'Ash 3',
    '',
  ],
  [
    'only the seats that are taken',
    {
      rows: 2,
      cols: 3,
      seats: [...seats(1), ...seats(2)].map((seat, at) => ({ ...seat, name: 'ABCD'[at] })),
    },
    'Elm 4',
    'said to have 6 seats, but "seats" lists 4',
  ],
])('rooms are read from JSON: %s', async (_, json, expected, warning) => {
  expect(await readDocument(file(json))).toBeUndefined();
  const { rooms, warnings } = await readRooms(file(json));
  expect(rooms.map(({ name, labels }) => `${name} ${labels.flat().filter(Boolean).length}`).join(', ')).toBe(
    expected,
  );
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('people are read from JSON, with the zeros of their ids', async () => {
  const source = file({
    course: 'CS 1',
    students: [{ studentId: '007', firstName: 'Ann', lastName: 'Lee' }],
  });
  expect(await recognise(source)).toBe('roster');
  expect((await readRoster(source)).people).toMatchObject([{ id: '007', given: 'Ann', family: 'Lee' }]);
});

test('people in groups are one list, and staff beside students are not', async () => {
  const read = async (json) =>
    (await readRoster(file(json))).people.map(({ family, section }) => `${family} ${section}`);
  expect(await read({ Monday: ['Ann Lee', 'Bo Ek'], Friday: ['Cy Venn'] })).toEqual([
    'Lee Monday',
    'Ek Monday',
    'Venn Friday',
  ]);
  expect(await read({ teachers: [{ name: 'Cy Venn' }], students: [{ name: 'Ann Lee' }] })).toEqual(['Lee ']);
});

const ANN = { id: '007', name: 'Ann Lee' };

test.each([
  ['within a class', [{ id: 1, name: 'Algebra', enrolled: [ANN] }]],
  ['within a wrapper', [{ id: 5, user: { name: 'Ann Lee', sis_user_id: '007' } }]],
  [
    'with the halves under "name"',
    [{ id: '007', name: { first: 'Ann', last: 'Lee' }, tutor: { name: 'Cy Venn' } }],
  ],
  ['with their parents', [{ ...ANN, parents: [{ name: 'Peter Lee', email: 'p@example.org' }] }]],
  ['by id', { '007': 'Ann Lee', '008': 'Peter Quill' }],
  [
    'as lists',
    {
      students: [
        ['007', 'Ann Lee'],
        ['008', 'Peter Quill'],
      ],
    },
  ],
])('people are found in JSON %s', async (_, json) =>
  expect((await readRoster(file(json))).people[0]).toMatchObject({ id: '007', given: 'Ann', family: 'Lee' }),
);

test('a record on each line is a list, and a broken one is named', async () => {
  const lines = ROOMS.map((room) => JSON.stringify(room));
  const source = textFile(lines.join('\r\n'));
  expect(await readDocument(source)).toBeUndefined();
  expect((await readRooms(source)).rooms.map(({ name }) => name)).toEqual(['Elm', 'Oak']);
  await expect(readRooms(textFile(`{"a" 1}\n${lines[0]}`))).rejects.toThrow('line 1, column 6');
});

test('keys that differ only in case keep their own values', async () =>
  expect((await readRoster(file([{ ID: '007', id: 'x9', name: 'Ann Lee' }]))).people).toMatchObject([
    { id: '007' },
  ]));

test('a request with a misspelt key is still refused as a request', () =>
  expect(readDocument(file({ candidate: 3, rooms: [{ id: 'Elm', rows: ['CC'] }] }))).rejects.toThrow(
    /candidate/,
  ));

test('JSON that is nested without end is refused', () =>
  expect(readRooms(textFile(`${'{"a":'.repeat(3000)}1${'}'.repeat(3000)}`))).rejects.toThrow(
    'holds no rooms',
  ));

test('more drawings than there may be rooms are refused before any is read', () =>
  expect(readRooms(file(Array(2001).fill({ seats: [['?']] })))).rejects.toThrow('limit of 2,000 rooms'));
