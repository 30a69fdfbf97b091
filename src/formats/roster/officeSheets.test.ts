import { expect, test } from 'vitest';
import { textFile, workbook } from '../testing/sources';
import { readRoster } from './readRoster';

// Sheets for signatures and marks. The people are invented.

const NAMES = ['Ada Quill', 'Peter Marsh', 'Julia Venn', 'Amit Orr', 'Maria Fox', 'John Poe'];
const PEOPLE = NAMES.map((name, index) => `${index + 1},${7001 + index},${name}`);
const read = (...lines: string[]) => readRoster(textFile(['No,Student ID,Name', ...lines].join('\n')));

test.each([
  [',6 students'],
  [',Present: 6,Absent:'],
  [',Course Lecturer,,Head of Department'],
  [',,TOTAL FEMALE'],
  [',,Class average'],
  [',,Mean'],
  [',n = 6'],
  [',,Std. dev'],
  ['\n,,Highest'],
])('%j below the people is skipped, and listed', async (footer) => {
  const { people, skipped } = await read(...PEOPLE, footer);
  expect([people.length, skipped.length]).toEqual([6, 1]);
});

test.each([['1,2,3'], ['(1),(2),(3)'], [',,out of']])('%j below the headings is skipped', async (line) =>
  expect((await read(line, ...PEOPLE)).people[0].id).toBe('7001'),
);

test.each([['7,,Zxq'], ['\n,,Zxq Yrr'], ['\n,,Maria'], ['\n,to follow,Zxq Yrr']])(
  '%j is someone who came late',
  async (line) => expect((await read(...PEOPLE, line)).people).toHaveLength(7),
);

test('headings on two lines are one, but a first person with no id is no heading', async () => {
  const two = await readRoster(textFile('Student ID,Student name,\n,Last,First\n7001,Quill,Ada'));
  expect(two.people).toMatchObject([{ id: '7001', given: 'Ada', family: 'Quill' }]);
  const one = await readRoster(textFile('Student ID,Name,\n,Quill,Ada\n7002,Marsh,Peter'));
  expect(one.people).toHaveLength(2);
});

test('sheets with the same headings can be read together', async () => {
  const sheet = (...lines: string[]) => ['Student ID,Name', ...lines].map((line) => line.split(','));
  const source = workbook({
    '10A': sheet('7001,Ada Quill', '7002,Peter Marsh'),
    '10B': sheet('7002,Peter Marsh', '7001,Julia Venn'),
    '(old)': sheet('7009,John Poe'),
    Notes: [['Bring a pencil']],
  });
  expect((await readRoster(source)).likeSheets).toEqual(['10B']);
  const { people, warnings } = await readRoster(source, { isAllSheets: true });
  expect(people.map(({ given, section }) => `${given} ${section}`)).toEqual([
    'Ada 10A',
    'Peter 10A',
    'Julia 10B',
  ]);
  expect(warnings.join(' ')).toMatch(/not "\(old\)", "Notes".*1 of the lines repeat.*same id \("7001"\)/);
});

test('a phrase above bare names is a title', async () => {
  const { people } = await readRoster(textFile(['Thursday poetry seminar group', '', ...NAMES].join('\n')));
  expect(people).toHaveLength(6);
});

test('"Name" is the given name beside family names under an unknown heading', async () => {
  const { people, warnings } = await readRoster(
    textFile('id,name,secondName\n1,Julia,Weber\n2,Peter,Smith\n3,Wren,Nowak'),
  );
  expect(people.map(({ given, family }) => `${given}/${family}`)).toEqual([
    'Julia/Weber',
    'Peter/Smith',
    'Wren/Nowak',
  ]);
  expect(warnings.join()).toContain('"secondName"');
});

test.each([',', ' '])('ids in Persian digits are found with no headings, before %j', async (gap) => {
  const ids = [...'۱۲۳۴۵۶'].map((digit) => `۹۹۰۰۱${digit}`);
  const { people } = await readRoster(
    textFile(NAMES.map((name, index) => ids[index] + gap + name).join('\n')),
  );
  expect(people.map(({ id }) => id)).toEqual(ids);
});

test("a form's questions are headings, and its count of answers is no id", async () => {
  const { people, warnings } = await readRoster(
    textFile(
      'ID,What is your first name?,What is your surname?,Your student number (7 digits)\n1,Wren,Venn,6643528',
    ),
  );
  expect([people, warnings]).toMatchObject([[{ id: '6643528', given: 'Wren', family: 'Venn' }], []]);
});

test('marks are no ids, though their heading ends as a word for "code" does', async () => {
  const { people } = await readRoster(textFile('isim,ortalama\nAda Quill,85.5\nPeter Marsh,90.3'));
  expect(people.map(({ id }) => id)).toEqual(['', '']);
});
