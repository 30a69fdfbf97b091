import { describe, expect, test } from 'vitest';
import { resaved } from '../testing/resave';
import { textFile, workbook } from '../testing/sources';
import type { RoomChoices } from './choices';
import { readRooms } from './readRooms';

const read = (text: string, choices?: RoomChoices) => readRooms(textFile(text, 'maps/Elm.csv'), choices);
const seat = (label: string, x: number, y: number, flag = '') => ({ label, flag, position: { x, y } });
const ARTEMIS = JSON.stringify({
  name: 'Hörsaal 2',
  rows: [
    { label: '2', seats: [seat('1', 0.5, 1, 'W'), seat('2', 1.5, 1), seat('3', 4.5, 1, 'T')] },
    { label: '1', seats: [seat('2', 1, 0, 'D'), seat('1', 0, 0)] },
  ],
});

describe.each([
  [
    'labels, back row first',
    'B3\tB1\t\tB2\n\tA1\t\tA2',
    {
      name: 'Elm',
      rows: ['.C.C', 'CC.C'],
      labels: [
        ['', 'A1', '', 'A2'],
        ['B3', 'B1', '', 'B2'],
      ],
    },
  ],
  [
    'running numbers',
    '4\t5\t6\n1\t2\t3',
    {
      rowLabels: ['A', 'B'],
      labels: [
        ['1', '2', '3'],
        ['4', '5', '6'],
      ],
    },
  ],
  [
    'numbers that restart',
    'K,1,2\nL,1,2',
    {
      labels: [
        ['K1', 'K2'],
        ['L1', 'L2'],
      ],
    },
  ],
  ['labels parted by spaces', ' B1 B2    B3\nA1 A2', { rows: ['CC', 'CC.C'] }],
  [
    'labels with rulers',
    ',1,2\nRow A,A1,A2\nRow B,B1,B2',
    {
      labels: [
        ['A1', 'A2'],
        ['B1', 'B2'],
      ],
    },
  ],
  ['type codes', ';TAR;TAL\nCTS;;SEP', { rows: ['.RL', 'C.S'] }],
  ['type codes with rulers', ',1,2\nC,TBL,TBL\nD,,IND', { rows: ['TT', '.I'], rowLabels: ['C', 'D'] }],
  ['a marked front', 'Seats\nSEP,SEP\nCTS,CTS\n,Stage', { rows: ['CC', 'SS'] }],
  ['x only where it jumps', 'row,seat,x\nA,1,\nA,2,\nA,3,4\nA,4,\nB,1,', { rows: ['CC..CC', 'C'] }],
  ['empty coordinates', 'row,seat,x,y\nA,1,,\nA,3,,', { rows: ['C.C'] }],
  ['type letters', 'C,C\nR,L', { rows: ['CC', 'RL'] }],
  [
    'a line per seat',
    'room,row,seat,type,aisle_after\nAula Ñ,A,2,TBL,yes\n,A,3,TBL,\nAula Ñ,B,3,TAL,\nAula Ñ,B,1,TAR,',
    { name: 'Aula Ñ', rows: ['.T|T', 'R.L'] },
  ],
  [
    'merged cells for the rows',
    'room,row,seat\nOak,A,1\n,,2\n,B,1\n,,3',
    { name: 'Oak', rows: ['CC', 'C.C'] },
  ],
  [
    'seat numbers that run through the room',
    'row,seat\nC,6\nC,7\nB,3\nB,5\nA,1\nA,2',
    {
      rows: ['CC', 'C.C', 'CC'],
      labels: [
        ['A1', 'A2'],
        ['B3', '', 'B5'],
        ['C6', 'C7'],
      ],
    },
  ],
  [
    'seat numbers from 101',
    'row,seat\nA,102\nA,103\nB,101\nB,102',
    {
      rows: ['.CC', 'CC'],
      labels: [
        ['', 'A102', 'A103'],
        ['B101', 'B102'],
      ],
    },
  ],
  ['a hundred for each row', 'row,seat\nA,101\nA,102\nB,201\nB,202\nF,601', { rows: ['CC', 'CC', 'C'] }],
  ['running numbers with one missing', 'row,seat\nA,1\nA,2\nB,4\nB,5\nC,6', { rows: ['CC', 'CC', 'C'] }],
  ['columns beside labels', 'row,seat,label\nA,1,a\nB,2,b\nC,3,c', { rows: ['C', '.C', '..C'] }],
  [
    'whole seat labels',
    'Seat,Type\nB1,SEP\nA1,CTS\nA2,CTS',
    { rows: ['CC', 'S'], labels: [['A1', 'A2'], ['B1']] },
  ],
  [
    'coordinates',
    'row,seat,x,y,LEFTY,BROKEN\nB,1,0,1,,\nA,7,0,0,TRUE,\nA,8,1,0,,TRUE\nA,9,2.4,0,,\nA,10,5,0,,',
    { rows: ['LR|R..R', 'R'], outOfService: [[0, 1]] },
  ],
  ['coordinates in metres', 'x,y\n0.6,1\n1.2,1\n1.8,1\n3.0,1', { rows: ['CCC.C'] }],
  ['a capacity', 'Room,Capacity\nGym,23', { name: 'Gym', rows: ['I'.repeat(20), 'III'] }],
  [
    'Artemis.json',
    ARTEMIS,
    {
      name: 'Hörsaal 2',
      rows: ['CC', '.CC..C'],
      outOfService: [
        [0, 1],
        [1, 1],
        [1, 5],
      ],
    },
  ],
  [
    'a request.json',
    '{"candidates":1,"rooms":[{"id":"Oak","rows":["C|C.",""],"reserved":[[0,1]]}]}',
    { rows: ['C|C.', ''], labels: [['A1', 'A2', ''], []], outOfService: [[0, 1]] },
  ],
])('%s', (kind, text, room) => {
  const source = textFile(text, kind.endsWith('.json') ? kind : 'Elm.csv');

  test('is read, however it is saved', async () => {
    const { rooms } = await readRooms(source);
    expect(rooms).toMatchObject([room]);
    for (const [way, saved] of resaved(source)) expect((await readRooms(saved)).rooms, way).toEqual(rooms);
  });

  test('reads the same when its own choices are passed back', async () => {
    const reading = await readRooms(source);
    expect(await readRooms(source, reading.choices)).toEqual(reading);
  });
});

test('says when seat numbers were not taken for columns, and fills in no row that was just left blank', async () => {
  expect((await read('row,seat\nA,1\nB,2\nC,3')).warnings).toEqual([
    expect.stringContaining('run on from row to row'),
  ]);
  expect((await read('row,seat\nA,101')).warnings).toEqual([expect.stringContaining('start from 101')]);
  await expect(read('row,seat\nA,101\nB,999999')).rejects.toThrow('seat 999999: over the limit of 500');
  for (const text of ['room,row,seat\nOak,A,1\nOak,A,2\nOak,,3', 'room,row,seat\nOak,A,1\nOak,,2\nElm,,3'])
    expect((await read(text)).skipped).toEqual([{ line: 4, reason: 'no row is given' }]);
});

test('a bad first line does not move the rest of a merged row into the row above', async () => {
  expect(await read('row,seat\nA,1\nB,n/a\n,2\n,3')).toMatchObject({
    rooms: [{ rows: ['C', '.CC'] }],
    skipped: [{ line: 3 }],
  });
});

test('offers the choices that a file leaves open, and follows them', async () => {
  expect((await read('B1,B2\nA1,A2,A3')).choices).toEqual({ front: 'last', defaultType: 'C' });
  expect((await read('TAR,TAL')).choices).toEqual({ front: 'first' });
  expect((await read('B1,B2\nA1,A2,A3', { front: 'first', defaultType: 'T' })).rooms[0].rows).toEqual([
    'TT',
    'TTT',
  ]);
});

test('a table with unknown headings can be read through the column menus', async () => {
  const text = 'Plan\nrivi,paikka\nA,1\nA,2\nB,1';
  expect(await read(text)).toMatchObject({
    rooms: [],
    headers: ['rivi', 'paikka'],
    warnings: [expect.stringContaining('No rooms')],
  });
  expect((await read(text, { columns: { row: 0, seat: 1 } })).rooms[0].rows).toEqual(['CC', 'C']);
});

test('lists every skipped line', async () => {
  const { skipped } = await read(
    'Plan\nrow,seat,type,broken\nA,1\nA,1\nA,two\nA,3,sofa\nA,4,,maybe\n,5\nrow,seat,type,broken\nTotal,5',
  );
  expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '1 above the headings',
    '4 repeats line 3',
    '5 the seat "two" is not a whole number, 0 or more',
    '6 unknown seat type "sofa"; use one of CTS, TBL, TAR, TAL, SEP, IND',
    '7 "maybe" stands where yes or no is expected',
    '8 no row is given',
    '9 repeats the headings',
    '10 a total',
  ]);
});

test.each([
  ['A1,A2,A2', 'were renamed A2 (2)'],
  ['TAR,TRA,TAR', 'read as floor: "TRA" on line 1'],
  ['H101\nA1,A2', '"H101", alone on line 1, was read as a seat'],
  ['row,seat\n1,1\n10,1\n2,1', 'not in order'],
  ['Room,Capacity\nGym,1\nGym,2', 'More than one room is named "Gym"'],
])('warns about %j', async (text, warning) => {
  expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)]);
});

test('reads grouped thousands, and widens the rows of a very large room', async () => {
  const { rooms, skipped } = await read('Room;Capacity\nGym;1.200\nArena;20000\nBarn;12.000');
  expect(rooms.map(({ rows }) => [rows.length, rows[0].length])).toEqual([
    [60, 20],
    [500, 40],
  ]);
  expect(skipped).toEqual([{ line: 4, reason: expect.stringContaining('two ways') }]);
});

test('reads a room from each sheet, and names the sheets that it leaves out', async () => {
  const reading = await readRooms(
    workbook({ Notes: [['Keys']], Elm: [['Plan'], ['TAR', 'TAL']], Oak: [['A1', 'A2']], '(Old)': [['CTS']] }),
  );
  expect(reading.rooms).toMatchObject([
    { name: 'Elm', rows: ['RL'] },
    { name: 'Oak', rows: ['CC'] },
  ]);
  expect(reading.warnings).toEqual([expect.stringContaining('"Notes"'), expect.stringContaining('hidden')]);
  expect(reading.skipped).toMatchObject([{ sheet: 'Elm', line: 1 }]);
});

test.each([
  ['a far seat', 'row,seat\nA,999999', 'line 2, seat 999999: over the limit of 500 cells in a row'],
  ['a far x', 'x,y\n0,0\n1e9,0', 'line 3: over the limit of 500 cells in a row'],
  ['too many rows', 'CTS,CTS\n'.repeat(501), '500 rows in a room'],
  ['too many seats', `${'CTS,'.repeat(201)}\n`.repeat(100), '20,000 seats in a room'],
  ['a huge capacity', 'room,capacity\nGym,1e15', 'line 2: over the limit of 20,000 seats in a room'],
  ['too many rooms', `room,capacity\n${'Gym,1\n'.repeat(2001)}`, '2,000 rooms'],
  ['too many seats in all', `room,capacity\n${'Gym,20000\n'.repeat(26)}`, '500,000 seats in all'],
  [
    'two seats in one place',
    'row,seat,type\nA,1,CTS\nA,1,TAR',
    'line 3: this seat has the same place in row "A" as the one on line 2',
  ],
  ['broken JSON', '{"rooms":[],\n}', 'Elm.csv: line 2, column 1: this is not valid JSON'],
  ['other JSON', '{"a":1}', 'holds no rooms'],
  ['a bad request', '{"rooms":[{"id":"Oak","rows":["CX"]}]}', 'unknown letter "X"'],
])('refuses %s', async (_, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
