import { describe, expect, test } from 'vitest';
import { parseAddress, parseBox } from '../table/box';
import { sketched } from '../testing/drawnSheet';
import { textFile } from '../testing/sources';
import { withBox, withExample } from './pointing';
import { readRooms } from './readRooms';

const pointing = (box, examples = {}) => ({
  box: parseBox(box),
  examples: Object.entries(examples).map(([cell, is]) => ({ ...parseAddress(cell), is })),
});
const rowsAfter = async (source, ...pointings) =>
  (await readRooms(source, { pointings })).rooms.map(({ rows }) => rows);

describe('pointing', () => {
  const names = textFile('Last year\nAnn,Bob,,Cy\nDee,Eve,,Flo\nTeacher,,,');

  test('a sheet that gives no guess is refused with what was seen, and read once a seat is pointed at', async () => {
    const { rooms, warnings } = await readRooms(names);
    expect(rooms).toEqual([]);
    expect(warnings[0]).toMatch(/4 lines in 4 columns, with "Ann", "Bob", "Cy" on line 2.*mark out the room/);
    const free = textFile('Plan\nfree,free,wall,free\nfree,free,wall,free');
    expect(await rowsAfter(free, pointing('A2:D3', { A2: 'seat' }))).toEqual([['CC.C', 'CC.C']]);
  });

  const chart = textFile('Ava,Peter,,Julia,Amit\nMaria,,,Ava,John\nSara,Omar,,,Lena\nTom,Eva,,Nina,Paul');

  test('a chart warns of its empty cells, and one click makes them seats, but not the aisle', async () => {
    expect((await readRooms(chart)).warnings.join()).toContain(
      'read as floor: B2, D3. If they are free seats',
    );
    const { rooms, view, warnings } = await readRooms(chart, {
      pointings: [pointing('A1:E4', { B2: 'seat' })],
    });
    expect([rooms[0].rows, warnings]).toEqual([Array(4).fill('CC.CC'), []]);
    expect(view.cells.filter(({ isLit }) => isLit)).toHaveLength(16);
  });

  test('an empty cell in an aisle becomes a seat by itself, and one far off does not', async () => {
    const sheet = textFile('A1,,A2\nB1,,B2\nC1,,C2');
    expect(await rowsAfter(sheet, pointing('A1:C3', { B3: 'seat' }))).toEqual([['C.C', 'C.C', 'CCC']]);
    expect(await rowsAfter(sheet, pointing('A1:E5', { E5: 'seat' }))).toEqual([['C.C', 'C.C', 'C.C']]);
  });

  test('a box round a chart is enough', async () =>
    expect(await rowsAfter(chart, pointing('A1:E4'))).toEqual([['CC.CC', 'C..CC', 'CC..C', 'CC.CC']]));

  test.each([
    ['Ava,Peter,Zoe\nMaria,Ava,John\nSara,Omar,Lena'],
    ['王伟,李娜,张磊\n刘洋,陈静,杨帆\n赵敏,周杰,吴迪'],
  ])('a click on one name takes them all, however short, and though one comes twice: %j', async (text) =>
    expect(await rowsAfter(textFile(text), pointing('A1:C3', { A1: 'seat' }))).toEqual([
      Array(3).fill('CCC'),
    ]),
  );

  test('each colour can be given its own meaning, and the latest word counts', async () => {
    const sheet = sketched('~,~,^,[', '~,~,^,[', '^,~,~,[');
    expect(await rowsAfter(sheet, pointing('A1:D3', { A1: 'seat' }))).toEqual([['CC', 'CC', '.CC']]);
    expect(await rowsAfter(sheet, pointing('A1:D3', { A1: 'seat', C1: 'L', D1: 'S' }))).toEqual([
      ['CCLS', 'CCLS', 'LCCS'],
    ]);
    expect(await rowsAfter(sheet, pointing('A1:D3', { A1: 'seat', C1: 'L', A3: 'floor' }))).toEqual([
      ['CC', 'CC', '.CC'],
    ]);
  });

  test('different words can be given different meanings', async () => {
    const sheet = textFile('pew,PILLAR,pew\nlefty,pew,wobbly');
    expect(await rowsAfter(sheet, pointing('A1:C2', { A1: 'seat', A2: 'L', C2: 'T', B1: 'floor' }))).toEqual([
      ['C.C', 'LCT'],
    ]);
  });

  test('swapping left and right keeps each label and mark on its seat', async () => {
    const { rooms } = await readRooms(textFile('A1,A2,,A3\nB1 (broken),B2'), { isMirrored: true });
    expect(rooms[0]).toMatchObject({
      rows: ['C.CC', '..CC'],
      labels: [
        ['A3', '', 'A2', 'A1'],
        ['', '', 'B2', 'B1'],
      ],
      outOfService: [[1, 3]],
    });
  });

  test('each box is a room, and a box with no seat says so', async () => {
    const sheet = textFile('A1,A2,A3,A4\nB1,B2,B3,B4');
    expect(await rowsAfter(sheet, pointing('A1:B2'), pointing('C1:D1'))).toEqual([['CC', 'CC'], ['CC']]);
    const { warnings } = await readRooms(sheet, { pointings: [pointing('F5:G6')] });
    expect(warnings[0]).toContain('Now point at a cell in F5:G6');
  });

  test('a box round a list reads the list', async () => {
    const sheet = textFile('Staff,Phone,,Room,Rows,Columns\nAnn,12,,Elm,2,3\nBob,13,,Oak,1,2');
    expect(await rowsAfter(sheet, pointing('D1:F3'))).toEqual([['CCC', 'CCC'], ['CC']]);
  });

  test('a new box replaces the one that it meets, and keeps rooms that were sure', () => {
    const origins = [
      { box: parseBox('A1:C3'), how: '' },
      { box: parseBox('E1:G3'), how: '' },
      { box: parseBox('A9:C12'), how: '', isGuess: true },
    ];
    const boxed = withBox([], origins, undefined, parseBox('F1:H4'));
    expect(boxed).toEqual([pointing('A1:C3'), pointing('F1:H4')]);
    const [example] = pointing('A1:A1', { I5: 'seat' }).examples;
    expect(withExample(boxed, origins, undefined, example, parseBox('A1:Z99'))).toEqual([
      pointing('A1:C3'),
      pointing('F1:I5', { I5: 'seat' }),
    ]);
  });
});

describe('what is unsure is said', () => {
  test.each([
    ['a grid of S', textFile('S,S,S\nS,S,S'), ['SSS', 'SSS'], 'If S just means "seat"'],
    ['a mark', textFile('A1,A2,A3 (L)\nB1,B2,B3'), ['RRL', 'RRR'], '"A3 (L)" on line 1'],
    ['an unknown mark', textFile('A1,A2,A3 (q)\nB1,B2,B3'), ['CCC', 'CCC'], 'not understood'],
    ['a word among seats', textFile('A1,Pillar,A3,A4\nB1,B2,B3,B4'), ['C.CC', 'CCCC'], '"Pillar" on line 1'],
    ['a colour', sketched('A1,A2,~A3', 'B1,B2,B3'), ['CCC', 'CCC'], 'colours of C1'],
    [
      'other numbers among ones',
      textFile('1,1,1,1,1\n2,1,1,1,1\n,1,1,1,1\n,1,1,1,1'),
      ['CCCCC', '.CCCC', '.CCCC', '.CCCC'],
      'may have been read as a seat',
    ],
    ['letters for zones', textFile('0,1,2,3\n1,x,A,x\n2,B,B,B\n3,B,B,B'), ['.C', 'CCC', 'CCC'], '"x"'],
    ['a ruler alone', textFile(',1,2,3\nA\nB'), ['CCC'], 'single line of numbers'],
    ['borders alone', sketched('[,[,[', '[,[,['), ['CCC', 'CCC'], 'Check the map'],
    [
      'a second grid in another notation',
      textFile('A1,A2,A3,A4\nB1,B2,B3,B4\nC1,C2,C3,C4\n\n\n\nx,x,x\nx,x,x'),
      ['CCCC', 'CCCC', 'CCCC'],
      'A7:C8 could also be read',
    ],
  ])('%s', async (_, source, rows, warning) => {
    const { rooms, warnings } = await readRooms(source);
    expect(rooms[0].rows).toEqual(rows);
    expect(warnings.join()).toContain(warning);
  });

  test.each([
    ['full-width digits', '１,2,3\n4,5,6', ['CCC', 'CCC']],
    ['exponents', '1.00E+00,2,3\n4.00E+00,5,6', ['CCC', 'CCC']],
    ['rows by columns in one cell', 'Room,Seats,Seat Matrix (Rows x Columns)\nElm,6,2x3', ['CCC', 'CCC']],
    ['spaces under headings with tabs', 'Room\tCapacity\nLT1 4\nLT2 3', ['IIII']],
    ['numbers in no order', '7,12,3,9\n1,5,11,6\n10,2,8,4', ['CCCC', 'CCCC', 'CCCC']],
    ['a line of units', 'room,row,column\n,-,-\nElm,2,3\nOak,3,3', ['CCC', 'CCC']],
    ['sections in either case', 'section,row,seat\nLEFT,A,1\nLeft,A,2\nRight,A,1', ['CC|C']],
  ])('%s cost no seat', async (_, text, rows) => {
    expect((await readRooms(textFile(text))).rooms[0].rows).toEqual(rows);
  });

  test('the reading that was taken is named, with what was left out', async () => {
    const { origins, warnings } = await readRooms(textFile(',1,2,3,\n1,1,2,3,3\n2,4,5,6,3\n3,7,8,9,3'));
    expect(origins[0].how).toMatch(/B2:D4, without the row names in column A.*totals in column E.*line 1/);
    expect(warnings).toEqual([]);
  });
});
