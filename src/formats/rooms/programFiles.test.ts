import { expect, test } from 'vitest';
import { mapsOf, textFile } from '../testing/sources';
import { readRooms } from './readRooms';

// Rooms as small seating programs keep them. The people are invented.

const read = (content) =>
  readRooms(textFile(typeof content === 'string' ? content : JSON.stringify(content, null, 1), 'Elm.txt'));
const ADA = { name: 'Ada Quill', row: 0, col: 1 };
const BO = { name: 'Bo Marsh', row: 1, col: 1 };

test.each([
  [
    'a size beside the few who sit there',
    { room: 'H1', rows: 2, cols: 3, students: [ADA, BO] },
    'H1 CCC/CCC',
  ],
  ['a size beside the seats that are taken', { rows: 2, cols: 3, seats: [ADA, BO] }, 'Elm CCC/CCC'],
  ['settings beside a class', { settings: { rows: 2, cols: 3 }, students: ['Ada', 'Bo'] }, 'Elm CCC/CCC'],
  [
    'settings beside a drawing',
    { settings: { rows: 2, cols: 4 }, grid: [1, 2].map(() => [1, 1, 0, 1]) },
    'Elm CC.C/CC.C',
  ],
  ['a list of lists of records', [1, 2].map(() => [{ name: 'Ada' }, null, { name: 'Bo' }]), 'Elm C.C/C.C'],
  ['the ends of each row', { A: [1, 4], B: [2, 5] }, 'Elm CCCC/.CCCC'],
  ['the sides of each room', { LH1: [2, 3], LH2: [3, 2] }, 'LH1 CCC/CCC, LH2 CC/CC/CC'],
  ['the depth of each column', [{ hall: 'LH1', columns: [2, 2, 1] }], 'LH1 CCC/CC'],
  [
    'tables with their seats',
    { name: 'Lab 1', tables: [1, 2].map((id) => ({ id, seats: 3 })) },
    'Lab 1 CCC/CCC',
  ],
  [
    'seats by row and number in each room',
    { 209: { '1-1': 'Ada', '1-2': 'Bo' }, 310: { '1-2': 'Cleo', '2-1': 'Dev' } },
    '209 CC, 310 .C/C',
  ],
  [
    'desks for two',
    { desks: [1, 2].flatMap((row) => [1, 2].map((col) => ({ row, col, students: ['s1', null] }))) },
    'Elm CC|CC/CC|CC',
  ],
  ['seats with a word before each number', 'seat_id\nPupitre 1\nPupitre 2\nPupitre 3\nPupitre 4', 'Elm IIII'],
  [
    'a rule before and after every room',
    '$$\nElm\n12\n$$\nOak\n10\n$$\nAsh\n11\n$$',
    `Elm ${'I'.repeat(12)}, Oak ${'I'.repeat(10)}, Ash ${'I'.repeat(11)}`,
  ],
  ['a last bench that is missing', 'room,rows,columns,capacity\nA6,2,3,10', 'A6 CC|CC|CC/CC|CC'],
  ['line ends written out', 'room,capacity\\nElm,2\\nOak,3', 'Elm II, Oak III'],
  ['counts by row', 'room: HS1\nrows:\n  A: 2\n  B: 3\n  C: 3\n', 'HS1 CC/CCC/CCC'],
  [
    'sections',
    {
      name: 'HS1',
      sections: ['Left', 'Right'].map((name, more) => ({ name, rows: 2, seatsPerRow: 2 + more })),
    },
    'HS1 CC|CCC/CC|CCC',
  ],
  ['a line for each section', 'Room,Section,Rows,Columns\nHS1,Left,1,2\nHS1,Right,2,3', 'HS1 CC|CCC/..CCC'],
  ['blocks that are buildings', 'Room,Block,Rows,Columns\n1,A,1,2\n1,B,1,3', 'A 1 CC, B 1 CCC'],
  ['benches that differ', 'Hall,Rows,Benches,Seats per bench\nLH1,2,3,"2,3,2"', 'LH1 CC|CCC|CC/CC|CCC|CC'],
  ['a size for every bench', 'room,rows,columns,benchCapacities\nLH1,2,2,[2;2;3;0]', 'LH1 CC|CC/CCC'],
  [
    'headings in the singular',
    'Room Number,Number of Rows,Number of Bench,Number of Student per Bench\n101,1,2,2',
    '101 CC|CC',
  ],
  ['a count of desks', 'room,no_of_rows,no_of_desks_per_row\nLH1,2,3', 'LH1 CCC/CCC'],
  ['headings in two languages', 'Salle / Room,Rangées / Rows,Colonnes / Columns\nLH1,2,3', 'LH1 CCC/CCC'],
  ['sizes that could count on', '3\nLH1 2 3\nLH2 3 4\nLH3 2 2', 'LH1 CCC/CCC, LH2 CCCC/CCCC/CCCC, LH3 CC/CC'],
  [
    'numbered lines with no headings',
    '1,101,2,3\n2,102,2,2\n3,104,2,4',
    '101 CCC/CCC, 102 CC/CC, 104 CCCC/CCCC',
  ],
  ['machines named after their place', 'c1r1s1\nc1r1s2\nc1r2s1\nc1r2s2', 'c1 CC/CC'],
  ['labels that are padded', 'A1      A2      A3\nB1      B2              B3', 'Elm CCC/CC.C'],
  ['two on a bench', 'Bench 1: Ada - Bo\nBench 2: Cleo - Dev', 'Elm CC/CC'],
  [
    'names beside the letters of their rows',
    'A,Ada,Bo,Cleo,Dev\nB,Eli,Fay,Gus,Hana\nC,Ivo,Jo,Kim,Lev',
    'Elm CCCC/CCCC/CCCC',
  ],
  [
    'names between bars, below the board',
    'FRONT\nAda Quill | Bo Marsh | Cleo Venn | Dev Orr\nEli Pike | Fay Rook | Gus Sage | Hana Tarn\nIvo | Jo | Kim | Lev',
    'Elm CCCC/CCCC/CCCC',
  ],
])('%s', async (_, content, maps) => {
  expect(mapsOf(await read(content))).toBe(maps);
});

test('row numbers that start again are no seats among seats marked 1', async () => {
  const block = '1,,1,1,1\n2,1,1,1,1\n3,1,1,1,1';
  expect(mapsOf(await read(`${block}\n${block}`))).toBe('Elm .CCC/CCCC/CCCC/.CCC/CCCC/CCCC');
});

test('a list of benches that does not fit the room is skipped, with the reason', async () => {
  const reading = await read('Hall,Rows,Benches,Seats per bench\nLH1,2,4,"2,3,2"\nLH2,1,2,2');
  expect(mapsOf(reading)).toBe('LH2 CC|CC');
  expect(reading.shape).toBe('Rooms, with their rows and the seats in each');
  expect(reading.skipped).toEqual([{ line: 2, reason: '"2,3,2" does not give a number for each bench' }]);
});

test('seats that are switched off in a way that is not read give a warning', async () => {
  const { warnings } = await read({ name: 'HS1', rows: 2, cols: 3, disabled: [[0, 0]] });
  expect(warnings.join()).toContain('"disabled"');
});

test('a numbered room that was entered twice is one room, and two of one plain name are two', async () => {
  const { rooms, skipped } = await read('room,capacity\nPB214,20\nStudio,9\nPB214,20\nStudio,9');
  expect(rooms.map(({ name }) => name)).toEqual(['PB214', 'Studio', 'Studio']);
  expect(skipped).toEqual([{ line: 4, reason: 'repeats line 2' }]);
});

test('a table of courses and their places is not read beside one of rooms', async () => {
  const reading = await read(
    '## Rooms\n\n| Room | Capacity |\n|-|-|\n| Elm | 2 |\n| Oak | 3 |\n\n## Groups\n\n| Course | Lecturer | Capacity |\n|-|-|-|\n| Law | Quill | 25 |\n| Art | Marsh | 20 |',
  );
  expect(mapsOf(reading)).toBe('Elm II, Oak III');
  expect(reading.warnings.join()).toContain('Skipped sheet "Groups"');
});

test.each([
  ['keys that count on, beside codes', ['CL-201', 'CL-202', 'LR-301', 'LR-302', 'SR-101'], 'CL-201'],
  ['doors that count on, beside descriptions', ['Lab 1', 'Lab 2', 'Studio', 'Hall', 'Annexe'], '301'],
])('rooms are named well with %s', async (_, others, name) => {
  const { rooms } = await read(
    `room_id,room_code,capacity\n${others.map((other, at) => `${301 + at},${other},9`).join('\n')}`,
  );
  expect(rooms[0].name).toBe(name);
});

test('a repeated line does not stop the columns from being guessed', async () => {
  const { rooms } = await read('A101 60 1\nB201 40 2\nC301 50 3\nE102 35 2\nE102 35 2');
  expect(rooms.map(({ name }) => name)).toEqual(['A101', 'B201', 'C301', 'E102']);
});

const SIZES: [string, number][] = [
  ['A101', 40],
  ['A102', 35],
  ['B201', 60],
];
const linesOf = (headings: string, line) =>
  [headings, ...SIZES.map(([name, size]) => line(name, size))].join('\n');
const keyed = (valueOf) => Object.fromEntries(SIZES.map(([name, size]) => [name, valueOf(size)]));

test.each([
  ['the least and the most', linesOf('room,min_capacity,max_capacity', (name, size) => `${name},5,${size}`)],
  ['what is left, and all', linesOf('room,available_seats,total_seats', (name, size) => `${name},5,${size}`)],
  [
    'a size in words too',
    linesOf('room,capacity_type,capacity_value', (name, size) => `${name},big,${size}`),
  ],
  ['labels for names', linesOf('label,zork,floor', (name, size) => `${name},${size},1`)],
  ['the word between them', linesOf('', (name, size) => `${name} capacity ${size}`)],
  [
    'their places on a campus',
    linesOf('id;limitStudents;x;y', (name, size) => `${name};${size};${size * 7};40`),
  ],
  ['an area', linesOf('room,size (m2),persons', (name, size) => `${name},${2 * size},${size}`)],
  ['an area with no unit', linesOf('room,size,students', (name, size) => `${name},${2 * size}.5,${size}`)],
  [
    'one name for all',
    linesOf('building,name,code,capacity', (name, size) => `Main,Classroom,${name},${size}`),
  ],
  [
    'a line for each day',
    linesOf('room,day,capacity', (name, size) => `${name},Mon,${size}\n${name},Tue,${size}`),
  ],
  ['XML text', `${linesOf('<rooms>', (name, size) => `<room name="${name}">${size}</room>`)}</rooms>`],
  ['an object for each', SIZES.map(([name, size]) => ({ [name]: size }))],
  ['a list for each', keyed((size) => [size, 'lab'])],
  ['sizes as text', keyed(String)],
  [
    'a list for each column',
    { names: SIZES.map(([name]) => name), capacities: SIZES.map(([, size]) => size) },
  ],
  ['sizes by building', { Arts: { A101: 40, A102: 35 }, Law: { B201: 60 } }],
  [
    'a list for each kind',
    {
      classrooms: [
        { name: 'A101', capacity: 40 },
        { name: 'A102', capacity: 35 },
      ],
      labs: [{ name: 'B201', capacity: 60 }],
    },
  ],
])('rooms and their capacities, with %s', async (_, content) => {
  const { rooms } = await read(content);
  expect(rooms.map(({ name, rows }) => [name, rows.join('').length])).toEqual(SIZES);
});
