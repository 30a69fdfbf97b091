import { expect, test } from 'vitest';
import { textFile } from '../testing/sources';
import { readRoster } from './readRoster';

test.each([
  [
    'one heading over several marks',
    'Kode,Name,Marks\n1234,Ada Quill,1,2,3\n2345,Bo Marsh,4,5,6',
    ['1234 Ada/Quill', '2345 Bo/Marsh'],
  ],
  [
    'someone with no account, where all names have digits',
    'identifier,github_id\nt1-ada,4001\nt2-bo,',
    ['4001 /t1-ada', ' /t2-bo'],
  ],
  ['ids in brackets', 'Quill, Ada (1001)\nMarsh, Bo (1002)', ['1001 Ada/Quill', '1002 Bo/Marsh']],
  [
    'ids and marks around a name',
    '171 Ada Quill 10 \t9.5\n23  Bo Marsh  5',
    ['171 Ada/Quill', '23 Bo/Marsh'],
  ],
  ['a numbered list', '1. Ada Quill\n2. Bo Marsh', [' Ada/Quill', ' Bo/Marsh']],
  [
    'addresses from a mail program',
    'Ada Quill <ada@example.edu>\nBo Marsh <bo@example.edu>',
    [' Ada/Quill', ' Bo/Marsh'],
  ],
  ['two halves of a name, with no headings', 'Ada;Quill;6b\nBo;Marsh;7b', [' Ada/Quill', ' Bo/Marsh']],
  ['a table with bars', '| ID | Name |\n|--|--|\n| 1001 | Quill, Ada |', ['1001 Ada/Quill']],
  ['a heading of two words', 'Student Name\nAda Quill\nBo Marsh', [' Ada/Quill', ' Bo/Marsh']],
  ['jobs under "role"', 'Name,Role\nAda Quill,Help Desk Manager\nBo Marsh,Manager', [' Ada/Quill']],
  ['an id that is named first', 'Id_studenta,Imie,Nazwisko\n1,Ada,Quill', ['1 Ada/Quill']],
  [
    'dates of birth, with no headings',
    'Ada Quill;f;1998/10/25;north\nBo Marsh;f;1989/2/23;south\nCy Venn;f;1990/1/3;east',
    [' Ada/Quill', ' Bo/Marsh', ' Cy/Venn'],
  ],
  ['names quoted twice', 'ID,Name\n118,"""Quill,  Ada May"""', ['118 Ada May/Quill']],
  [
    'a role that is also a heading',
    'Role,English Name\nStudent,Ada Quill\nStudent,Bo Marsh',
    [' Ada/Quill', ' Bo/Marsh'],
  ],
  [
    'a line per course, with no ids',
    'Name,Course\nAda Quill,Maths\nAda Quill,Art\nAda Quill,Art',
    [' Ada/Quill', ' Ada/Quill'],
  ],
  [
    'logins beside teams, with no headings',
    'quill1;Reds\nmarsh2;Reds\nvenn3;Reds',
    ['quill1 /', 'marsh2 /', 'venn3 /'],
  ],
  [
    'unknown headings that are fewer than the columns',
    'รายชื่อ\nรหัส,ชื่อ\n65001,Ada Quill,1\n65002,Bo Marsh,1\n65003,Cy Venn,2\n65004,Di Oak,2\n65005,Ed Fir,2',
    ['65001 Ada/Quill', '65002 Bo/Marsh', '65003 Cy/Venn', '65004 Di/Oak', '65005 Ed/Fir'],
  ],
  ['names beside marks, with no headings', 'Ada Quill,2.5\nBo Marsh,4.5', [' Ada/Quill', ' Bo/Marsh']],
])('%s', async (_, text, expected) => {
  const { people } = await readRoster(textFile(text));
  expect(people.map(({ id, given, family }) => `${id} ${given}/${family}`)).toEqual(expected);
});

test.each([
  ['short ids', '132,Ada,Quill,T21/1\n212,Bo,Marsh,T21/2\n164,Cy,Venn,T21/2', ['132', '212', '164']],
  [
    'ids and telephone numbers',
    '2165001,Ada,Quill,638412609\n2165002,Bo,Marsh,638412610',
    ['2165001', '2165002'],
  ],
])('with no headings, a list starts with its ids: %s', async (_, text, expected) => {
  expect((await readRoster(textFile(text))).people.map(({ id }) => id)).toEqual(expected);
});

test('a mark after a comma is no given name, and an initial is one', async () => {
  const names = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gil', 'Hal'];
  const read = (marks, form = (line) => line) =>
    readRoster(textFile(names.map((name, index) => form(`${name}, ${marks[index]}`)).join('\n')));
  expect((await read('FMMFMFMM')).people[0]).toMatchObject({ given: '', family: 'Ada' });
  expect(await read('KLMNKPRS')).toMatchObject({
    people: { 0: { given: 'K', family: 'Ada' } },
    warnings: [],
  });
  expect((await read('FMMFMFMM', (line) => `"${line}"`)).warnings).toEqual([
    expect.stringContaining('only given names are "F", "M"'),
  ]);
});

test.each([
  'Nomor Peserta,Nama Mahasiswa',
  'NISN,Nama Lengkap',
  'Código del alumno,Nombre del alumno',
  '考生编号,学生姓名',
])('the headings %s need no guess', async (headings) => {
  const { people, warnings } = await readRoster(textFile(`${headings}\n12,Ann Lee\n13,Bo Ek`));
  expect([people.map(({ id, family }) => `${id} ${family}`), warnings]).toEqual([['12 Lee', '13 Ek'], []]);
});

test.each([
  ['whole names under "Nombre"', 'Nombre\nAnn Lee\nBo Ek', ' Lee,  Ek'],
  ['a bracket left open', 'Lee, Ann (1001)\nEk, Bo (1002', '1001 Lee, 1002 Ek'],
  [
    'two long numbers and no headings',
    '1,19001,Ann,Lee,366299764\n2,19007,Bo,Ek,366299780',
    '19001 Lee, 19007 Ek',
  ],
])('a list with %s is read', async (_, text, expected) => {
  const { people } = await readRoster(textFile(text));
  expect(people.map(({ id, family }) => `${id} ${family}`).join(', ')).toBe(expected);
});

test('names that were left unread are warned of', async () => {
  const { warnings } = await readRoster(textFile('ID,N1,N2,N3\n1001,Tuva,Wren,Quill\n1002,Oda,Fen,Marsh'));
  expect(warnings).toEqual(['No names were read, though "N1", "N2", "N3" may hold them.']);
});

test.each([
  [
    'a login under the name that a campus gives it',
    'Last Name,Preferred/First Name,Elm ID\nQuill,Ada,aquill\nMarsh,Bo,bmarsh',
    'aquill',
  ],
  ['both halves under each id', '{"20231": ["Ada", "Quill"], "20232": ["Bo", "Marsh"]}', '20231'],
  ['ids under each name', '{"Ada Quill": {"id": "20231"}, "Bo Marsh": {"id": "20232"}}', '20231'],
  ['a list for each column', '{"ids": ["20231", "20232"], "names": ["Ada Quill", "Bo Marsh"]}', '20231'],
  ['YAML by id', '20231:\n  name: Ada Quill\n20232:\n  name: Bo Marsh\n', '20231'],
  ['an id in brackets after each name', 'Student,Mark\nAda Quill (20231),5\nBo Marsh (20232),6', '20231'],
  ['an id before each name', 'Student,Mark\n20231 - Ada Quill,5\n20232 - Bo Marsh,6', '20231'],
  ['pronouns', 'id,name\n20231,Ada Quill (she/her)\n20232,Bo Marsh', '20231'],
  ['an address after each name', 'id,name\n20231,Ada Quill <aq@example.edu>\n20232,Bo Marsh', '20231'],
  ['single quotation marks', "'id','name'\n'20231','Quill, Ada'\n'20232','O'Marsh, Bo'", '20231'],
  ['names by ids that end in a letter', '{"123456X": "Ada Quill", "123999K": "Bo Marsh"}', '123456X'],
])('%s', async (_, text, id) => {
  const { people } = await readRoster(textFile(text));
  expect(people).toHaveLength(2);
  expect(people[0]).toMatchObject({ id, given: 'Ada', family: 'Quill' });
});

test('a column that may hold the ids is pointed out, and one of marks or telephones is not', async () => {
  const { warnings } = await readRoster(
    textFile(
      'zork,First name,Last name,Maths,Phone\n123,Ada,Quill,55,5550101\n8425,Bo,Marsh,61,5550102\n124,Cleo,Venn,7,5550103',
    ),
  );
  expect(warnings).toEqual(['No ids were read, though "zork" may hold them.']);
});

test.each(['password', 'Initial_Password', 'Contraseña', 'api token'])(
  'a %s is never taken for the id',
  async (heading) => {
    const { people, warnings } = await readRoster(
      textFile(`name,${heading}\nAda Quill,elm1234\nBo Marsh,oak2345`),
    );
    expect(people.map(({ id }) => id)).toEqual(['', '']);
    expect(warnings).toEqual([]);
  },
);

test('ids that only count the lines give a warning, where another column could be the real ones', async () => {
  const { warnings } = await readRoster(textFile('id,zork,name\n1,20231,Ada Quill\n2,20377,Bo Marsh'));
  expect(warnings).toEqual([
    'The ids are just 1, 2, 3 and so on. If "zork" holds the real ones, choose Id in the menu above it.',
  ]);
});

test('one id, with a name that is typed with its accents and without, is one person', async () => {
  const { people, skipped } = await readRoster(
    textFile('id,identifiant,name\n1,E71,Éva Marić\n2,E72,Bo Marsh\n3,E71,Eva Maric'),
  );
  expect(people.map(({ id }) => id)).toEqual(['E71', 'E72']);
  expect(skipped).toEqual([{ line: 4, reason: 'repeats line 2' }]);
});

const THREE = ['Ada Quill', 'Bo Marsh', 'Cleo Venn'];

test.each([
  ['student_id,roll_no,name', (at, name) => `${at},2023${at},${name}`, '20231'],
  ['student_id,reg_no,name', (at, name) => `${at}.0,2023${at}.0,${name}`, '20231'],
  ['id,code,name', (at, name) => `${at},2023${at},${name}`, '20231'],
  ['university_id,id,name', (at, name) => `3,2023${at},${name}`, '20231'],
  ['student,name', (at, name) => `2023${at},${name}`, '20231'],
  ['name,student,id', (at, name) => `Algebra,${name},2023${at}`, '20231'],
  ['Roll No,Enrollment No,Name', (at, name) => `${at},2023${at},${name}`, '1'],
  ['id,number,name', (at, name) => `${at},555010${at},${name}`, '1'],
])('under %s, the cells say which column is which', async (headings, line, id) => {
  const { people } = await readRoster(
    textFile([headings, ...THREE.map((name, at) => line(at + 1, name))].join('\n')),
  );
  expect(people[0]).toMatchObject({ id, given: 'Ada', family: 'Quill' });
});

test('headings that are swapped give a warning', async () => {
  const { warnings } = await readRoster(textFile('student id,name\nAda Quill,20231\nBo Marsh,20232'));
  expect(warnings.join()).toContain('Check that the headings are not swapped');
});
