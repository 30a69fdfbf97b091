import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recognise } from '../../recognise';
import { drawnWorkbook, sketched, type DrawnCell } from '../../testing/drawnSheet';
import { mapsOf, SEEDED, textFile, workbook } from '../../testing/sources';
import { readRooms } from '../readRooms';

// Sheets as offices keep them, with their letterheads and last term's candidates, who are invented.

const OCCUPANTS = {
  id: (number: number) => `${7_100_000 + number}`,
  programme: (number: number) => `B23EC${10 + number}`,
  dashed: (number: number) => `232-33-${100 + 7 * number}`,
  idAndName: (number: number) => `${7_100_000 + number} Ada Quill`,
  labelAndName: (number: number) => `${number + 1} Ada Quill`,
};

const chart = fc.record({
  rows: fc.integer({ min: 3, max: 7 }),
  blocks: fc.array(fc.integer({ min: 2, max: 3 }), { minLength: 2, maxLength: 3 }),
  occupant: fc.constantFrom(...Object.keys(OCCUPANTS)),
  vacancy: fc.constantFrom('', 'EMPTY', 'frei', '×', 'kept for staff'),
  rowWord: fc.constantFrom('', 'Row ', 'Fila '),
  hasRuler: fc.boolean(),
  hasNamesBelow: fc.boolean(),
});

test('charts of who sat where are read back, with their free seats and their names', () =>
  fc.assert(
    fc.asyncProperty(fc.array(chart, { minLength: 1, maxLength: 3 }), async (charts) => {
      const [{ occupant, vacancy, rowWord, hasRuler, hasNamesBelow }] = charts;
      const cells: DrawnCell[] = [];
      let [line, candidate] = [1, 0];
      const expected = charts.map(({ rows, blocks }, room) => {
        const pattern = blocks.map((size) => 'C'.repeat(size)).join('.');
        const columns = [...pattern].flatMap((letter, column) => (letter === 'C' ? column + 1 : []));
        cells.push({ line: line++, column: 1, text: 'Invented College, final examinations 2025-26' });
        cells.push({ line: line++, column: 1, text: `Hall No: LH-${room + 1}` });
        if (hasRuler) columns.forEach((column, at) => cells.push({ line, column, text: `Column ${at + 1}` }));
        line++;
        for (let row = 0; row < rows; row++) {
          if (rowWord) cells.push({ line, column: 0, text: `${rowWord}${row + 1}` });
          for (const [at, column] of columns.entries()) {
            const number = occupant === 'labelAndName' ? row * columns.length + at : candidate++;
            const isFree = row === rows - 1 && at > 1;
            const free = occupant === 'labelAndName' ? `${number + 1}` : vacancy;
            cells.push({ line, column, style: 1, text: isFree ? free : OCCUPANTS[occupant](number) });
            if (hasNamesBelow && !isFree) cells.push({ line: line + 1, column, style: 1, text: 'Bo Marsh' });
          }
          line += hasNamesBelow ? 2 : 1;
        }
        cells.push({ line: line + 1, column: 1, text: 'Invigilator: ________' });
        line += 4;
        return `LH-${room + 1} ${Array(rows).fill(pattern).join('/')}`;
      });
      expect(mapsOf(await readRooms(drawnWorkbook(cells)))).toBe(expected.join(', '));
    }),
    SEEDED,
  ));

test.each([
  [
    'tables side by side',
    ['Seat,Name,Seat,Name,Seat,Name', '1,Ann,3,Cy,5,Ed', '2,Bo,4,Di,6,'],
    'Plan CCC/CCC',
    'a column of seats',
  ],
  [
    'a word before each number',
    ['Mesa 01,Mesa 02,,Mesa 03', 'Mesa 04,Mesa 05 (roto),,Mesa 06'],
    'Plan CC.C/CC.C',
    'marks were read',
  ],
  [
    'a label above an id and a name',
    ['A1,B1,C1', '4003,4042,4045', 'Ann,Bo,Cy', 'A2,B2,C2', '4006,4039,4048', 'Di,Ed,Flo', 'A3,B3,C3'],
    'Plan CCC/CCC/CCC',
    '',
  ],
  [
    'short ids beside long ones',
    ['Bench No,Left (IX),Middle (X),Right (XI)', '1,9101,10101,11101', '2,9102,10102,11102'],
    'Plan CCC/CCC',
    'seating chart',
  ],
  [
    'names in boxes, a pillar and a desk',
    [
      'Room 118',
      '[Ann L.,[Bo E.,,[Cy V.,[(empty)',
      '[Di F.,[,,[Ed O.,[Flo M.',
      '[Gus P.,[Hal R.,,Pillar,[Ida S.',
      '[My desk',
    ],
    'Room 118 CC.CC/CC.CC/CC..C',
    'seating chart',
  ],
  [
    'a key beside seats that have borders',
    ['[1,[4,[7,,6A', '[2,[5,[8', '[3,[6,[9'],
    'Plan CCC/CCC/CCC',
    'no border were left out: E1',
  ],
  ['labels that start with R', ['R01,R02,R03', 'R04,R05,R06', 'R07,R08,R09'], 'Plan CCC/CCC/CCC', ''],
  [
    'a room beside a date, which parts nothing',
    ['Date: Monday,,,Room: B12', 'A1,A2,,A4,A5', 'B1,B2,,B4,B5'],
    'B12 CC.CC/CC.CC',
    '',
  ],
  [
    'a letter among numbers',
    ['1,2,3,4,5', '6,WC,8,9,10', '11,12,13,14,15'],
    'Plan CCCCC/C.CCC/CCCCC',
    '"WC"',
  ],
  ['the front at the bottom', ['A1,A2', 'B1,B2,B3', 'Stage'], 'Plan CCC/CC', 'swap left and right'],
  [
    'a column for each room',
    ['Hall 1,Gym,Annex 2', 'H-1,G-1,X-1', 'H-2,G-2,X-2'],
    'Hall 1 CCC/CCC',
    'like headings',
  ],
  ['a colon in a cell of its own', ['Ruang,:,B12', 'A1,A2', 'B1,B2'], 'B12 CC/CC', ''],
  [
    'numbers beside names',
    ['1,Ann,,3,Cyd,,5,Eli', '2,Bob,,4,Dee,,6,Flo'],
    'Plan C|C|C/C|C|C',
    'names are not kept',
  ],
  [
    'names with numbers',
    ['[42 Ann L.,[43 Bo E.,[Cy Venn 9/B,[Di Fox No: 5', '[Ed Orr 9/B,[Flo May 9/B,[Gus Poe 9/A,[spare'],
    'Plan CCCC/CCCC',
    'seating chart',
  ],
  [
    'a summary below ids',
    ['70001,80001,70002', '80002,70003,80003', '', 'Branch,From,To', 'Civil,70001,70009'],
    'Plan CCC/CCC',
    'chart',
  ],
  ['ids of four digits', ['2101,3101,2102,3102', '3103,2103,3104,0'], 'Plan CCCC/CCCC', 'chart'],
  [
    'a caption in a wide gap',
    ['1,2,3', '4,5,6', '', '', 'Annex', '', '7,8,9'],
    'Plan CCC/CCC/CCC',
    'another room starts',
  ],
  ['a zone for each row', ['A,A,A,A', 'B,B,B,B', 'D,D,D,D'], 'Plan CCCC/CCCC/CCCC', ''],
  [
    'a title in the margin, beside a note',
    ['Room 1,,Ms Orr', 'A,A1,A2', 'B,B1,B2', 'Room 2,,Mr Fox', 'A,A1,A2', 'B,B1,B2'],
    'Room 1 CC/CC, Room 2 CC/CC',
    '',
  ],
  [
    'odd numbers that end in the length of their row',
    ['5,3,1,,2,4,6', '5,3,1,,2,4,6', ',3,1,,2,4'],
    'Plan CCC.CCC/CCC.CCC/.CC.CC',
    '',
  ],
])('%s', async (_, lines, maps, warning) => {
  const reading = await readRooms(sketched(...lines));
  expect(mapsOf(reading)).toBe(maps);
  expect(reading.warnings.join(' ')).toEqual(warning ? expect.stringContaining(warning) : '');
});

test.each([
  ['Sheet1', 'Room # 502', 'Room 502'],
  ['Monday', 'Salle : B 204', 'B 204'],
  ['Monday', 'Derslik:,D-104', 'D-104'],
  ['Monday', 'Hall: LT-1 Date: 12 May', 'LT-1'],
  ['Seating plan', 'School of Optics - Lab 2.17', 'Lab 2.17'],
  ['Seating plan', 'Plan of the room', 'Seating plan'],
  ['Elm', 'Lecture Hall 2', 'Elm'],
])('on sheet %j, the only room under %j is called %j', async (sheet, title, name) => {
  const { rooms } = await readRooms(workbook({ [sheet]: [title.split(','), ['A1', 'A2'], ['B1', 'B2']] }));
  expect(rooms.map((room) => room.name)).toEqual([name]);
});

test('a workbook of maps keeps out its summary, its notes and its contacts, and says so', async () => {
  const source = workbook({
    Summary: [
      ['Room', 'Seats'],
      ['Elm', '4'],
      ['Gym', '3'],
    ],
    Elm: [
      ['A1', 'A2'],
      ['B1', 'B2'],
    ],
    Notes: [['Heating on by seven'], ['Desk cards are in the press'], ['Two clocks must be visible']],
    Contacts: [
      ['Porter', '214'],
      ['Office', '131'],
    ],
  });
  const reading = await readRooms(source);
  expect(mapsOf(reading)).toBe('Gym III, Elm CC/CC');
  expect(reading.warnings.join(' ')).toMatch(/"Notes".*"Contacts".*only a guess.*listed and drawn.*"Elm"/);
  expect(mapsOf(await readRooms(source, { shown: 'Contacts' }))).toContain('Porter');
});

test('a seat that says only "broken" keeps its place and its number', async () => {
  const [room] = (await readRooms(textFile('A01,broken,A03\nB01,B02,B03'))).rooms;
  expect([room.labels[0], room.outOfService]).toEqual([['A01', 'A02', 'A03'], [[0, 1]]]);
});

test('headings such as "Seat 3" number the seats below them', async () => {
  const [room] = (
    await readRooms(textFile(',Seat 3,Seat 2,Seat 1\nRow 1,70001,70002,70003\nRow 2,70004,70005,70006'))
  ).rooms;
  expect(room.labels[0]).toEqual(['1-3', '1-2', '1-1']);
});

test('a typed map follows its legend, but a row may be called L', async () => {
  const text = 'K     L O O O\nL   L O O X O\nM   O O O O O\n\nO = seat   L = left-handed seat   X = broken';
  const [room] = (await readRooms(textFile(text))).rooms;
  expect([room.rows, room.rowLabels, room.outOfService]).toEqual([
    ['.LCCC', 'LCCCC', 'CCCCC'],
    ['K', 'L', 'M'],
    [[1, 3]],
  ]);
});

test.each(['A101,NONE,A103\nB101,B102,B103', 'A101,,A103,,,Available\nB101,B102,B103'])(
  '%j keeps its labels',
  async (text) => expect((await readRooms(textFile(text))).rooms[0].labels[0]).toEqual(['A101', '', 'A103']),
);

test('each room can be turned by itself', async () => {
  const source = textFile('Room 1\nA1,A2\nB1\nRoom 2\nA1,A2\nB1');
  const { origins } = await readRooms(source);
  const facings = { [origins[1].key]: { front: 'last', isMirrored: true } } as const;
  expect(mapsOf(await readRooms(source, { facings }))).toBe('Room 1 CC/C, Room 2 .C/CC');
});

test('pointing at one room says that the other is left out', async () => {
  const pointings = [{ box: { top: 2, bottom: 3, left: 0, right: 1 }, examples: [] }];
  const { warnings } = await readRooms(textFile('Room 1\nA1,A2\nB1,B2\nRoom 2\nA1,A2\nB1,B2'), { pointings });
  expect(warnings).toEqual([expect.stringContaining('more seats in A5:B6')]);
});

test('numbered names in three columns are not sure to be a room', async () => {
  const lines = [1, 2, 3].map((line) => [0, 3, 6].map((start) => `${line + start}. Ada Quill`).join(','));
  expect(await recognise(textFile(lines.join('\n')))).not.toBe('rooms');
});

test.each([
  ['Hong', []],
  ['hỏng', [[1, 1]]],
])('in a chart, %j puts these seats out of service: %j', async (cell, outOfService) => {
  const { rooms } = await readRooms(textFile(`Row 1,Ada,Peter,Julia\nRow 2,Amit,${cell},John`));
  expect(rooms).toMatchObject([{ rows: ['CCC', 'CCC'], outOfService }]);
});
