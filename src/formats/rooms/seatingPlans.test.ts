import { expect, test } from 'vitest';
import { recognise } from '../recognise';
import { mapsOf, textFile } from '../testing/sources';
import { readRooms } from './readRooms';

// Plans that say who sat where. The people are invented.

test.each([
  ['a name beside each label', 'seat,name\nA1,Ann Lee\nA2,Bo Ek\nB1,Cy Venn', 'file CC/C', ''],
  [
    'a name beside a late row',
    'name,row,seat\nPeter Quill,5,2\nJulia Marsh,5,3\nAmit Venn,6,2',
    'file .CC/.C',
    'seats that nobody had',
  ],
  [
    'the room in each label',
    'hall,seat\nHall-A,Hall-A-R1C1\nHall-A,Hall-A-R1C2\nHall-A,Hall-A-R2C1',
    'Hall-A CC/C',
    '',
  ],
  [
    'benches with sides',
    'room,bench,position\nElm,1,Left\nElm,1,Right\nElm,2,Right\nElm,2,Left',
    'Elm CC/CC',
    '',
  ],
  ['benches with numbered seats', 'room,bench no,seat\nElm,1,1\nElm,1,2\nElm,2,1', 'Elm CC/C', ''],
  [
    'people under "room"',
    'room,seat\nAnn,A1\nBo,A2\nCy,A3',
    'Ann C, Bo .C, Cy ..C',
    'Most rooms have a single seat',
  ],
  [
    'a size under "seat"',
    'room,seat\nElm,3\nOak,2\nFir,4\nAsh,2',
    'Elm III, Oak II, Fir IIII, Ash II',
    'as its capacity',
  ],
  ['one known heading', 'student,bench\nAnn,1\nBo,2\nCy,3\nDi,4', 'file IIII', 'numbers but no rows'],
  ['a line for every cell', 'row,col,text\n1,1,1\n1,2,\n1,3,2', 'file CCC', '"text"'],
  [
    'ids among crosses, in two rooms',
    'Room 1\nNo,Row-I,Row-II,Row-III\n1,70001,xx,70003\n2,70002,xx,70004\n3,X,x,X\nRoom 2\nNo,Row-I,Row-II,Row-III\n1,70005,xx,70007\n2,70006,xx,70008',
    'Room 1 CCC/CCC/CCC, Room 2 CCC/CCC',
    'seating chart',
  ],
  [
    'ids among dashes, with an aisle',
    '70001,---,-,70002\n---,70003,-,70004\n70005,70006,-,---',
    'file CC.C/CC.C/CC.C',
    'seating chart',
  ],
  ['ids with a subject', '70001 (Art),80001 (Law)\n70002 (Art),80002 (Law)', 'file CC/CC', 'seating chart'],
  [
    'one id among empty places',
    '70001,EMPTY,EMPTY,EMPTY\nEMPTY,EMPTY,EMPTY,EMPTY',
    'file CCCC/CCCC',
    'seating chart',
  ],
  [
    'names with notes, in named rows',
    'Row 1,Ann 7 | Art,Bo 8 | Law\nRow 2,Cy 9 | Art,empty',
    'file CC/CC',
    'seating chart',
  ],
  [
    'names between tabs and spaces',
    'Ann\tBob\tCyd  Dee\tEli\nEve\tFlo\tGus\tHal  Ida',
    'file CCCCC/CCCCC',
    'seating chart',
  ],
  [
    'short numbers among dashes',
    '101,102,103,104,105\n106,107,108,109,110\n111,112,---,---,---\n113,114,115,116,---',
    'file CCCCC/CCCCC/CC/CCCC',
    'Dashes beside seats',
  ],
  [
    'a web page that leaves its table open',
    '<html><table><tr><td>A1</td><td>A2</td></tr><tr><td>B1</td><td>B2</td></tr>',
    'file CC/CC',
    '',
  ],
])('%s', async (_, text, expected, warning) => {
  const { rooms, warnings } = await readRooms(textFile(text));
  expect(mapsOf({ rooms })).toBe(expected);
  if (warning) expect(warnings.join(' ')).toContain(warning);
  else expect(warnings).toEqual([]);
});

test('a few marks below many lines of something else are not taken for the room unremarked', async () => {
  const other = ['red 1,blue 2,pink 3,teal 4', 'tan 5,ash 6,jet 7,sky 8', 'elm 9,oak 2,fir 3,yew 4'];
  const { warnings } = await readRooms(textFile([...other, 'x,x,x,x', 'x,x,x,x'].join('\n')));
  expect(warnings).toContainEqual(expect.stringContaining('More was left out than read'));
});

test('ids beside telephone numbers are still a class list', async () =>
  expect(
    await recognise(textFile('70001,Peter Quill,55501\n70002,Julia Marsh,55502\n70003,Amit Venn,55503')),
  ).toBe('roster'));

test('seats with no rows keep their codes, also beside a number', async () => {
  const lines = [1, 2, 3, 4].map((seat) => `${6580 + seat},XF2A00${seat}`);
  for (const headings of ['seat,label', 'key,seat', 'key,label']) {
    const { rooms } = await readRooms(textFile([headings, ...lines].join('\n')));
    expect(rooms[0].labels).toEqual([['XF2A001', 'XF2A002', 'XF2A003', 'XF2A004']]);
  }
});

test('halls that are named after people keep their sizes', async () => {
  const { rooms } = await readRooms(textFile('name,row,column\nRose Hall,2,3\nVictoria,2,2\nOak,3,2'));
  expect(rooms.map(({ name }) => name)).toEqual(['Rose Hall', 'Victoria', 'Oak']);
});

test('four-digit labels may be ids, and a click on a gap among them adds it to them', async () => {
  const source = textFile('1301,1302,1303\n1304,1305,1306\n1307,1308,----');
  const box = { top: 1, bottom: 3, left: 0, right: 2 };
  expect(String((await readRooms(source)).warnings)).toContain("If they are candidates' ids");
  const { rooms } = await readRooms(source, {
    pointings: [{ box, examples: [{ line: 3, column: 2, is: 'seat' }] }],
  });
  expect(rooms[0].rows).toEqual(['CCC', 'CCC', 'CCC']);
});
