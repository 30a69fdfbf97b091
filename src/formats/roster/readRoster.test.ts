import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recognise } from '../recognise';
import { writeCsv, writeXlsx } from '../table/write';
import { resaved } from '../testing/resave';
import { rawWorkbook, SEEDED, textFile, workbook } from '../testing/sources';
import type { RosterChoices } from './choices';
import twelve from './fixtures/expected.json';
import { readRoster } from './readRoster';

const FIXTURES = `${import.meta.dirname}/fixtures`;
const read = (text: string, choices?: RosterChoices) => readRoster(textFile(text), choices);
const peopleIn = async (text: string, choices?: RosterChoices) =>
  (await read(text, choices)).people.map(({ id, given, family }) => `${id}/${given}/${family}`);

test.each(readdirSync(FIXTURES).filter((name) => /\.(csv|xls)$/.test(name)))(
  '%s gives the twelve people, however it is saved',
  async (name) => {
    const source = { name, bytes: readFileSync(`${FIXTURES}/${name}`) };
    const { people, choices } = await readRoster(source);
    expect(people).toMatchObject(twelve);
    expect(await recognise(source)).toBe('roster');
    expect((await readRoster(source, choices)).people).toEqual(people);
    for (const [way, saved] of resaved(source)) expect((await readRoster(saved)).people, way).toEqual(people);
  },
);

test('keeps only id, name, email and section', async () => {
  const { people } = await read(
    'Birthday,E-Mail,Student #,Name,Group\n2001-01-01,ken@example.edu,0041,Ken Ito,T1',
  );
  expect(people).toEqual([
    { id: '0041', given: 'Ken', family: 'Ito', email: 'ken@example.edu', section: 'T1' },
  ]);
});

test.each([
  ['bare ids', '0041\n0042', ['0041//', '0042//']],
  ['ids below a word', 'Tunnus\n0041\n0042', ['0041//', '0042//']],
  [
    'bare names',
    'Ken Ito\nAnna van der Berg\nSukarno\nAl Roe Jr.',
    ['/Ken/Ito', '/Anna/van der Berg', '//Sukarno', '/Al/Roe Jr.'],
  ],
  ['names below a title', 'Class list\n\nKen Ito\nAwa Ba\nJo Sum', ['/Ken/Ito', '/Awa/Ba', '/Jo/Sum']],
  ['unquoted names with commas', 'Name\nIto, Ken\nBa, Awa', ['/Ken/Ito', '/Awa/Ba']],
  [
    'no headings',
    'Ken Ito\t0041\tStudent\nAwa Ba\t0042\tStudent\nJo Sum\t0043\tStudent',
    ['0041/Ken/Ito', '0042/Awa/Ba', '0043/Jo/Sum'],
  ],
  ['"Name" for the family name', 'Name;Vorname\nvon Berg;Eva Maria', ['/Eva Maria/von Berg']],
  ['"Student" for the id', 'Student,Surname,Forename\n0041,Ito,Ken', ['0041/Ken/Ito']],
  ['an empty id column', 'ID number,Username,Name\n,kito,Ken Ito', ['kito/Ken/Ito']],
  ['a caption', 'Name:,Algebra\nID,Name\n41.0,Ken Ito', ['41/Ken/Ito']],
  ['a family name that is a total', 'Surname,Forename,ID\nTotal,Tom,41\nTotal,,1', ['41/Tom/Total']],
])('reads %s', async (_, text, people) => {
  expect(await peopleIn(text)).toEqual(people);
});

test('lists every skipped line', async () => {
  const { people, skipped } = await read(
    'Algebra\nID,Name,Role,Mark\n41,Ken Ito,"TA, Student"\n41,Ken Ito,Student\n7,Jo Sum,Non-editing teacher\n8,Test Student\n,,,10\nTotal,1\nExported on Monday',
  );
  expect(people).toHaveLength(1);
  expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '1 above the headings',
    '4 repeats line 3',
    '5 not a student: the role is "Non-editing teacher"',
    '6 a test student',
    '7 no id or name',
    '8 a total',
    '9 a note, not a person',
  ]);
});

test.each([
  ['ID,Name\n41,Ken Ito\n41,Awa Ba', 'the same id ("41") on lines 2, 3'],
  ['Ken Ito\nKen Ito', 'A name is repeated on lines 1, 2'],
  ['ID,Name\n41,Ken Ito\n#N/A,Awa Ba', 'no id on line 3'],
  ['ID,Name\n2.03E+11,Ken Ito\n42,Awa Ba', 'rounded the id on line 2'],
  ['ID\n20260041\n260042', 'may have dropped leading zeros'],
  ['ID,Role\n41,Student\n42,Visitor', 'The role on line 3'],
  ['ID,Status\n41,Enrolled\n42,Wait-listed', 'By the status on line 3'],
  ['ID,Status\n41,Not withdrawn\n42,Graded', 'By the status on line 2'],
  ['Name,ID\nKen Ito,41\nBa,Awa,42', 'more cells than headings on line 3'],
  ['ID,Surname\n41,Ito\n42,Ba', 'No column of given names'],
  ['Tunnus,Nimi\n0041,Ken Ito\n0042,Awa Ba', 'id from "Tunnus", full name from "Nimi"'],
])('keeps both people of %j, with a warning', async (text, warning) => {
  const { people, warnings } = await read(text);
  expect(people).toHaveLength(2);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test('skips those who have left the course, but not someone who changed section', async () => {
  const text =
    'ID,Name,Section,Enrollment Status\n41,Ken Ito,T1,DROPPED\n41,Ken Ito,T2,Enrolled\n42,Awa Ba,T1,Withdrawn';
  expect(await read(text)).toMatchObject({
    people: [{ id: '41', section: 'T2' }],
    skipped: [
      { line: 2, reason: 'not enrolled: the status is "DROPPED"' },
      { line: 4, reason: 'not enrolled: the status is "Withdrawn"' },
    ],
    warnings: [],
  });
  expect(await peopleIn(text, { columns: { status: null } })).toEqual(['41/Ken/Ito', '42/Awa/Ba']);
});

test('says so when it keeps rows that the sheet hides', async () => {
  const rows = ['', ' hidden="1"', ' hidden="false"'].map(
    (flag, id) => `<row${flag}><c><v>100${id}</v></c></row>`,
  );
  const { people, warnings } = await readRoster(rawWorkbook({ List: rows.join('') }));
  expect([people.length, warnings]).toEqual([3, [expect.stringContaining('hides or filters out line 2.')]]);
});

test('a table with unknown columns can be read through the menus', async () => {
  const text = 'a,b\n1001,2001\n1002,2002';
  expect(await read(text)).toMatchObject({
    people: [],
    headers: ['a', 'b'],
    warnings: [expect.stringContaining('No column')],
  });
  expect(await peopleIn(text, { columns: { id: 1 } })).toEqual(['2001//', '2002//']);
  expect((await read(text, { headerLine: null })).headers).toEqual(['Column A', 'Column B']);
  expect(await peopleIn(text, { headerLine: 2, columns: { id: 0 } })).toEqual(['1002//']);
});

test('finds the list among the sheets, and can be told another', async () => {
  const source = workbook({
    Notes: [['Keys'], ['Lights'], ['Clock']],
    Early: [['ID'], ['41']],
    Late: [['ID'], ['42']],
  });
  expect(await readRoster(source)).toMatchObject({
    people: [{ id: '41' }],
    choices: { sheet: 'Early' },
    sheets: ['Notes', 'Early', 'Late'],
    warnings: ['Only sheet "Early" was read, not "Notes", "Late".'],
  });
  expect((await readRoster(source, { sheet: 'Late' })).people).toMatchObject([{ id: '42' }]);
});

test('takes 100,000 lines, and no more', async () => {
  const list = (length: number) => `ID\n${Array.from({ length }, (_, id) => `s${id}`).join('\n')}`;
  expect((await read(list(100_000))).people).toHaveLength(100_000);
  await expect(read(list(100_001))).rejects.toThrow('over the limit of 100,000 lines in a class list');
});

test('people come back from CSV and XLSX as they were', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'aZëß李=+-@\'",;<&'), minLength: 1 });
  const person = fc.record({
    id: fc.stringMatching(/^0\d{3,20}$/),
    given: word,
    family: word,
    email: fc.emailAddress(),
    section: word,
  });
  const property = fc.asyncProperty(
    fc.uniqueArray(person, { minLength: 1, selector: ({ id }) => id }),
    async (people) => {
      const table = {
        name: 'List',
        rows: [Object.keys(people[0]), ...people.map((each) => Object.values(each))],
      };
      for (const bytes of [writeCsv(table), await writeXlsx([table])]) {
        expect((await readRoster({ name: 'list', bytes })).people).toEqual(people);
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});
