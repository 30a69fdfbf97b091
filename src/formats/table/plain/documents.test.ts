import { expect, test } from 'vitest';
import { readRooms } from '../../rooms/readRooms';
import { readRoster } from '../../roster/readRoster';
import { mapsOf, textFile } from '../../testing/sources';

// Lists as people type them and programs print them. The people are invented.

const peopleIn = async (text: string) =>
  (await readRoster(textFile(text))).people.map(({ id, given, family }) => `${id}/${given}/${family}`);
const sizesIn = async (text: string) =>
  (await readRooms(textFile(text))).rooms.map(({ name, rows }) => `${name} ${rows.join('').length}`);

const NAMED = ['/Ada/Quill', '/Peter/Marsh', '/Julia/Venn'];
const WITH_IDS = NAMED.map((person, index) => `${7001 + index}${person}`);

test.each([
  [
    'bullets',
    '# Optics\n\nTutor: John Poe\n\n- Ada Quill\n- **Peter Marsh**\n- [Julia Venn](https://example.org)',
    NAMED,
  ],
  [
    'numbers, between a title and a note',
    'Optics\n3 in all\n\n1. Ada Quill\n2. Peter Marsh\n3. Julia Venn\n\nBring a pen',
    NAMED,
  ],
  [
    'someone added below the items',
    '- Ada Quill\n- Peter Marsh\n- Julia Venn\nJohn Poe',
    [...NAMED, '/John/Poe'],
  ],
  [
    'someone added further down',
    '1. Ada Quill\n2. Peter Marsh\n3. Julia Venn\n\nJohn Poe',
    [...NAMED, '/John/Poe'],
  ],
  ['logins', '- Ada Quill: aq\n- Peter Marsh\n- Julia Venn - jv-3', NAMED],
  [
    'numbers that nobody has',
    '7 - Ada Quill\n8 -\n9 -\n10 - Peter Marsh\n11 - Julia Venn',
    ['7/Ada/Quill', '10/Peter/Marsh', '11/Julia/Venn'],
  ],
  ['a heading that is a comment', '# id,name\n7001,Ada Quill\n7002,Peter Marsh\n7003,Julia Venn', WITH_IDS],
  [
    'a title above a few',
    'Optics, group 2\n\n7001 - Quill, Ada\n7002 - Marsh, Peter\n7003 - Venn, Julia',
    WITH_IDS,
  ],
  ['bars', 'Ada|Quill|T1\nPeter|Marsh|T1\nJulia|Venn|T2', NAMED],
  [
    'records between blank lines',
    '7001\nAda Quill\n1.2.2004\n\n7002\nPeter Marsh\n3.4.2005',
    WITH_IDS.slice(0, 2),
  ],
  ['records below their count', '3\n7001\nAda Quill\n7002\nPeter Marsh\n7003\nJulia Venn', WITH_IDS],
  ['family names and marks', 'Жуков 8 7\nЛаптев 5 6\nУткин 6 5', ['//Жуков', '//Лаптев', '//Уткин']],
  ['a list of strings', '["Ada Quill", "Peter Marsh", "Julia Venn"]', NAMED],
  [
    'YAML',
    'students:\n  - id: 007\n    name: "Quill, Ada"  # late\n  - id: 1.10\n    name: Peter Marsh',
    ['007/Ada/Quill', '1.10/Peter/Marsh'],
  ],
  ['a word for student in each heading', 'ogrenciNo,ogrenciAd,ogrenciSoyad\n7001,Zxq,Yrr', ['7001/Zxq/Yrr']],
  ['"nume" beside a given name', 'id,nume,prenume\n7001,Yrr,Zxq', ['7001/Zxq/Yrr']],
  ['an identifier beside a name', 'identifier,github_id,name\naq7,555001,Ada Quill', ['aq7/Ada/Quill']],
  [
    'dashes, and a word to end it',
    '// id - first name - last name\n7001 - Ada - Quill\n7002 - Peter - Marsh\n7003 - Julia - Venn\nEND',
    WITH_IDS,
  ],
  [
    'columns of fixed width',
    'ID   Name         Dept\n7001 Ada Quill    CSE\n7002 Peter Marsh  EE\n7003 Julia Venn   EE',
    WITH_IDS,
  ],
  [
    'objects',
    "Student{id=7001, name='Ada Quill'}\n{'id': 7002, 'name': 'Peter Marsh'}",
    WITH_IDS.slice(0, 2),
  ],
  [
    'a statement',
    "INSERT INTO t (`id`, `surname`, `forename`) VALUES\n(7001, 'O''Hara', 'Ada'),\n(7002, 'Marsh', 'Peter');",
    ["7001/Ada/O'Hara", WITH_IDS[1]],
  ],
  [
    'a statement for each',
    "insert into t (id, name) values (7001, 'Ada Quill');\ninsert into t (id, name) values (7002, 'Peter Marsh');",
    WITH_IDS.slice(0, 2),
  ],
  [
    'codes of letters and digits',
    'Ada;Quill;K7XQ2M\nPeter;Marsh;DF93LA',
    ['K7XQ2M/Ada/Quill', 'DF93LA/Peter/Marsh'],
  ],
  ['slashes', '7001/Ada Quill/T1\n7002/Peter Marsh/T1\n7003/Julia Venn/T2', WITH_IDS],
  [
    'slashes in its ids',
    '21/CS/001 Ada Quill\n21/CS/002 Peter Marsh',
    ['21/CS/001/Ada/Quill', '21/CS/002/Peter/Marsh'],
  ],
  ['wide commas', '7001，张伟，男\n7002，王芳，女', ['7001//张伟', '7002//王芳']],
  ['one line of Chinese names', '张伟、王芳、李娜', ['//张伟', '//王芳', '//李娜']],
  ['numbered Chinese names', '1、张伟\n2、王芳\n3、李娜', ['//张伟', '//王芳', '//李娜']],
  [
    'links that are not closed',
    '- [Ada Quill](https://example.org)\n- Peter Marsh - https://example.org\n- [Julia Venn(https://example.org)',
    NAMED,
  ],
  [
    'an unknown heading before each value',
    ['Ada Quill', 'Peter Marsh', 'Julia Venn', 'John Poe'].map((name) => `Wie: ${name}\nJaar: 2`).join('\n'),
    [...NAMED, '/John/Poe'],
  ],
  [
    'each name above its record',
    'Ada Quill\n  id: 7001\nPeter Marsh\n  id: 7002\nJulia Venn\n  id: 7003',
    WITH_IDS,
  ],
  [
    'Vietnamese halves',
    '7001,Nguyen Van,Binh,K1\n7002,Tran Thi My,Linh,K1\n7003,Le Thanh,Minh,K2',
    ['7001/Binh/Nguyen Van', '7002/Linh/Tran Thi My', '7003/Minh/Le Thanh'],
  ],
  ['short codes', 'A1,Ada,Quill\nA2,Peter,Marsh', ['A1/Ada/Quill', 'A2/Peter/Marsh']],
])('a class list with %s', async (_, text, people) => expect(await peopleIn(text)).toEqual(people));

test('a second table with other headings is warned of', async () =>
  expect(
    (await readRoster(textFile('name,mark\nAda Quill,7\nPeter Marsh,8\nname,price\nGreen tea,2'))).warnings,
  ).toContainEqual(expect.stringContaining('Another table seems to start on line 4')));

test('a name in a line that was taken for a note is warned of', async () => {
  const warningsOn = async (last) =>
    (await readRoster(textFile(`Ada Quill\nPeter Marsh\nJohn Poe\n${last}`))).warnings;
  expect(await warningsOn('Late: Julia Venn')).toEqual([
    expect.stringContaining('"Late: Julia Venn" on line 4'),
  ]);
  expect(await warningsOn('Note: bring a pen')).toEqual([]);
});

test('a sentence among names is warned of', async () => {
  const { warnings } = await readRoster(
    textFile('Ada Quill\nPeter Marsh\nask the office for the rest of this list\nJulia Venn'),
  );
  expect(warnings).toEqual([expect.stringContaining('on line 3 is not written like a name')]);
});

test.each([
  ['units', 'E1 (30 seats)\nE2 (50 seats) - extra time'],
  ['units in a column', 'E1, 30 lugares, sim\nE2, 50 lugares, não'],
  ['the size first', '30 E1\n50 E2'],
  ['rows and what each holds', 'E1 - 5 rows x 6 seats\nE2: 5 rows of 10'],
  ['facts', 'room(E1, 30).\nroom(E2, 50).'],
  ['marks round each record', '#room\nname = E1\nsize = 30\n#end\n#room\nname = E2\nsize = 50\n#end'],
  [
    'YAML as an editor may leave it',
    'rooms:\r\t- name:\u00a0E1\r\t  seats: 30 # new\r\t- name: E2\r\t  seats: 50',
  ],
  ['a flag', 'E1 30 1\nE2 50 0'],
  ['opening hours', 'E1 30 Lecture 8 18\nE2 50 Lab 9 17'],
  ['a second count', 'E1,30,yes,24\nE2,50,no,28'],
  ['comments', '# name:capacity\n// updated in May\nE1:30\nE2:50'],
  ['sections', 'COURSES:\nc1 t1 6 130\n\nROOMS:\nE1 30\nE2 50\n\nEND.'],
  ["a database's keys", ' room_id | room_code | cap\n---+---+---\n 1 | E1 | 30\n 2 | E2 | 50\n(2 rows)'],
  ['YAML', 'rooms:\n  E1:\n    capacity: 30\n  E2:\n    capacity: 50  # new chairs'],
  ['wide commas', 'E1，30\nE2，50'],
  ['colons', 'E1:30:lab\nE2:50:hall'],
  ['one line for all', 'E1:30, E2:50'],
  ['one line and no commas', 'E1=30 E2=50'],
  ['sentences', 'E1 has 2 doors and 30 seats.\nE2 can accommodate up to 50, on floor 3.'],
  ['remarks in brackets', 'E1 (floor 2, capacity: 30)\nE2 (floor 3, capacity: 50)'],
  ['a heading for each', '# Rooms\n## E1\n- Capacity: 30\n- Floor: 2\n## E2\n- Capacity: 50\n- Floor: 3'],
  ['a section for each', '[E1]\nseats=30\n\n[E2]\nseats=50'],
  ['TOML', '[[rooms]]\nname = "E1"\nseats = 30\n\n[[rooms]]\nname = "E2"\nseats = 50'],
  ['settings', 'room.E1.capacity=30\nroom.E2.capacity=50'],
  ['a list within a cell', 'room,capacity,notes\nE1,30,a;b;c;d\nE2,50,e;f;g;h'],
])('a list of rooms with %s', async (_, text) => expect(await sizesIn(text)).toEqual(['E1 30', 'E2 50']));

test.each([
  ['Row 1:\nAda Bob Cy\nRow 2:\nDi Ed Flo\nThank you', 'file CCC/CCC'],
  ['Room: Elm\nRows: 2\nColumns: 3', 'Elm CCC/CCC'],
  ['Room: Elm\nRows: 2\nColumns: 3\n1 0 1\n1 1 1', 'Elm C.C/CCC'],
  ['A1 - Ada Quill\nA2 - Peter Marsh\nB1 - Julia Venn\nB2 - John Poe', 'file CC/CC'],
  ['# CTS CTS\nCTS CTS CTS', 'file .CC/CCC'],
  ['1301,1302,1303\n1304,1305,1306\n1307,----,----\n----,----,----', 'file CCC/CCC/CCC/CCC'],
  ['{"rows": 2, "cols": 2, "seats": ["Ada", "Peter", null, "Julia"]}', 'file CC/CC'],
  ['{"room": "Elm", "rows": [2, 3, 3]}', 'Elm CC/CCC/CCC'],
  ['{"1,1": "Ada", "1,2": "Bo", "2,1": "Cy", "2,2": "Di", "2,3": null}', 'file CC/CCC'],
  ['{"Ada": [0, 0], "Bo": [0, 1], "Cy": [1, 0], "Di": [1, 1]}', 'file CC/CC'],
  [
    JSON.stringify({ seats: [0, 1, 2, 3].map((n) => ({ id: `s${n + 1}`, position: [n >> 1, n % 2] })) }),
    'file CC/CC',
  ],
  [
    JSON.stringify({ desks: [0, 1, 2, 3].map((n) => ({ top: 90 * (n >> 1), left: 80 * (n % 2) })) }),
    'file CC/CC',
  ],
  ['Row A: 1-3\nRow B: 2-4', 'file CCC/.CCC'],
  ['{"D201": ["1A", "1B"], "D202": ["1A", "2A"]}', 'D201 CC, D202 C/C'],
  [
    ['1;1', '1;2', '1;3', '2;1', '2;2', '2;3'].flatMap((seat) => [`H1;${seat}`, `H2;${seat}`]).join('\n'),
    'H1 CCC/CCC, H2 CCC/CCC',
  ],
  ['1 1 0\n1 2 0\n1 3 0\n1 4 0\n2 1 0\n2 2 0\n2 3 0\n2 4 0', 'file CCCC/CCCC'],
])('seats typed as %j', async (text, maps) => expect(mapsOf(await readRooms(textFile(text)))).toBe(maps));

test('a building, a number and a size need no headings', async () =>
  expect(await sizesIn('Elm,101,500\nOak,514,10')).toEqual(['Elm 101 500', 'Oak 514 10']));

test('a sentence with two numbers of seats gives neither', async () =>
  expect(await sizesIn('E1 has 30 seats, or 20 seats in winter.\nE2 has 50 seats, or 25 seats.')).toEqual(
    [],
  ));

test('the other sections of a file are listed as skipped', async () =>
  expect(
    (await readRooms(textFile('ROOMS:\nE1 30\nE2 50\n\nLABS:\nL1 9 a\nL2 9 b'))).skipped.map(
      ({ line }) => line,
    ),
  ).toEqual([1, 5, 6, 7]));

test('numbers that count, beside sizes, are no drawing', async () =>
  expect(await sizesIn('1 10\n2 8\n3 6\n4 9')).toEqual([]));

test('groups of one size are no records', async () => {
  expect(await peopleIn('Group A\n7001\n7002\n7003\n7004\n\nGroup B\n7005\n7006\n7007\n7008')).toHaveLength(
    8,
  );
  expect(await sizesIn('Room A\n1 2 3\n4 5 6\n\nRoom B\n1 2 3\n4 5 6')).toEqual(['Room A 6', 'Room B 6']);
});

test('in a table, the signs of Markdown are text', async () =>
  expect(await sizesIn('room,capacity\n# Lab,3\n**Elm**,4')).toEqual(['# Lab 3', '**Elm** 4']));

test('a bar between pairs of names is an aisle', async () =>
  expect(
    mapsOf(await readRooms(textFile('Ada Peter | Julia Amit\nMaria John | Sara Omar\nLena Tom | Eva Nina'))),
  ).toBe('file CC.CC/CC.CC/CC.CC'));

test('a map of signs has no comments or bullets', async () => {
  expect(mapsOf(await readRooms(textFile('# # # #\n# # # #')))).toBe('file CCCC/CCCC');
  expect(mapsOf(await readRooms(textFile('- A1 A2\n- B1 B2\n- C1 C2')))).toBe('file CC/CC/CC');
});

test('YAML that is too long, or expands without end, is refused', async () => {
  await expect(readRoster(textFile('- name: Ada\n'.repeat(200_000)))).rejects.toThrow(
    'limit of 2 MB of YAML',
  );
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  expect(
    (await readRooms(textFile(['a0: &a0', '  - x', 'b:', '  - y', ...levels].join('\n')))).rooms,
  ).toEqual([]);
});
