import { expect, test } from 'vitest';
import { textFile } from '../../testing/sources';
import { readHeadCounts } from '../../timetable/readHeadCounts';
import { readRoster } from '../readRoster';

const parted = (people) => people.map(({ given, family }) => `${given}/${family}`);

async function read(heading, names, choices = {}) {
  const lines = names.map((name, index) => `${1001 + index};${name}`);
  const reading = await readRoster(textFile([`ID;${heading}`, ...lines].join('\n')), choices);
  return { names: parted(reading.people), warning: reading.warnings.join(' '), order: reading.nameOrder };
}

test.each([
  ['Nom Prénom', ['Roux Anne Marie', 'de la Tour Luc'], ['Anne Marie/Roux', 'Luc/de la Tour'], 'heading'],
  ['Cognome e nome', ['De Luca Ugo', 'Neri Pia'], ['Ugo/De Luca', 'Pia/Neri'], 'heading'],
  ['HoTen', ['Le Van Cam', 'Tran Thi Be'], ['Van Cam/Le', 'Thi Be/Tran'], 'heading'],
  ['Name, Vorname', ['Kern Udo', 'Ott, Ida'], ['Udo/Kern', 'Ida/Ott'], 'heading'],
  [
    'Apellidos y nombres',
    ['Paz de la Cruz Ana Sol', 'Gil Leo'],
    ['Ana Sol/Paz de la Cruz', 'Leo/Gil'],
    'heading',
  ],
  ['Nombre y apellidos', ['Ana Sol Paz del Río', 'Leo Gil'], ['Ana Sol/Paz del Río', 'Leo/Gil'], 'heading'],
  ['Name', ['LE GOFF Anne', "D'ARCY-ÉLIE Luc Paul"], ['Anne/LE GOFF', "Luc Paul/D'ARCY-ÉLIE"], 'capitals'],
  ['氏名', ['山田　太郎', '林 花子'], ['太郎/山田', '花子/林'], 'language'],
  [
    'Student',
    ['Орлов Иван Ильич', 'Зуева Анна Петровна', 'Котов Лев Львович', 'Юдин Ян Янович'],
    ['Иван Ильич/Орлов', 'Анна Петровна/Зуева', 'Лев Львович/Котов', 'Ян Янович/Юдин'],
    'language',
  ],
  [
    'Name',
    ['Quill Peter', 'Weber Oda', 'Marsh Julia'],
    ['Peter/Quill', 'Oda/Weber', 'Julia/Marsh'],
    'common names',
  ],
  [
    'Name',
    ['Dvořák Vít', 'Holá Tereza', 'Malíková Iva'],
    ['Vít/Dvořák', 'Tereza/Holá', 'Iva/Malíková'],
    'common names',
  ],
  ['Name', ['Quill A.', 'Marsh B.C.', 'Venn D.'], ['A./Quill', 'B.C./Marsh', 'D./Venn'], 'common names'],
  ['Name', ['Mr. Patel Ravi', 'Ms. Shah Neha'], ['Ravi/Patel', 'Neha/Shah'], 'common names'],
  [
    'Name',
    ['Koppula Ravi Kumar', 'Madda Sai Teja', 'Nalla Divya Kumari'],
    ['Ravi Kumar/Koppula', 'Sai Teja/Madda', 'Divya Kumari/Nalla'],
    'common names',
  ],
  [
    'Alumno',
    ['Ruiz Pérez Ana Sol', 'Soto Vega Luis', 'Mora Juan Pablo'],
    ['Ana Sol/Ruiz Pérez', 'Luis/Soto Vega', 'Juan Pablo/Mora'],
    'common names',
  ],
  [
    'Nombre',
    ['Ana Sol Ruiz Pérez', 'Luis Soto Vega', 'Juan Pablo Mora'],
    ['Ana Sol/Ruiz Pérez', 'Luis/Soto Vega', 'Juan Pablo/Mora'],
    'common names',
  ],
])('under %s, the order of %j shows itself', async (heading, names, expected, clue) =>
  expect(await read(heading, names)).toMatchObject({
    names: expected,
    warning: expect.stringContaining(clue),
  }),
);

test.each([
  ['Nom Prénom', ['Anne ROUX', 'Luc PETIT'], ['Anne/ROUX', 'Luc/PETIT']],
  ['Name', ['TJ Quill', 'Bo Marsh'], ['TJ/Quill', 'Bo/Marsh']],
  ['Name', ['ADA QUILL', 'BO MARSH'], ['ADA/QUILL', 'BO/MARSH']],
  ['Name', ['K Ravi', 'S Anu'], ['K/Ravi', 'S/Anu']],
  ['Name', ['Peter M.', 'Julia V.'], ['Peter/M.', 'Julia/V.']],
  [
    'Name',
    ['Zubair Ahmed', 'Bilal Ali', 'Sana Khan', 'Omar Hassan'],
    ['Zubair/Ahmed', 'Bilal/Ali', 'Sana/Khan', 'Omar/Hassan'],
  ],
  ['Nom Prénom', ['Anne Roux', 'Luc Petit'], ['Anne/Roux', 'Luc/Petit']],
  ['Ad Soyad', ['Ali Kaya', 'Ece Tan'], ['Ali/Kaya', 'Ece/Tan']],
])('under %s, %j keep the given name first', async (heading, names, expected) =>
  expect(await read(heading, names)).toEqual({ names: expected, warning: '', order: 'given-family' }),
);

test('a choice overrules the heading, and leaves commas, single names and skipped lines alone', async () => {
  expect(await read('Nom Prénom', ['Anne Roux'], { nameOrder: 'given-family' })).toMatchObject({
    names: ['Anne/Roux'],
    warning: '',
  });
  const names = ['Points Possible', 'Quill Ada', 'Marsh Lee, Bo', 'Cher'];
  expect((await read('Name', names, { nameOrder: 'family-given' })).names).toEqual([
    'Ada/Quill',
    'Bo/Marsh Lee',
    '/Cher',
  ]);
});

test('signs of the other order that are too few to go by raise a doubt', async () =>
  expect(await read('Name', ['Quill Peter', 'Marsh Julia', 'Venn Oda'])).toMatchObject({
    order: 'given-family',
    warning: expect.stringContaining('seem to have the family name first'),
  }));

test('a degree after a comma is no given name', async () =>
  expect((await read('Name', ['Ada Quill, Bc.', 'Bo Marsh, M.Sc., PhD', 'de Venn, Ing'])).names).toEqual([
    'Ada/Quill',
    'Bo/Marsh',
    'Ing/de Venn',
  ]));

test('given names before the commas raise a doubt', async () =>
  expect((await read('Name', ['Peter, Quill', 'Oda, Weber', 'Julia, Rossi'])).warning).toContain(
    'looks like the given name',
  ));

test('names with commas need no order', async () =>
  expect((await read('Name', ['Quill, Ada'])).order).toBeUndefined());

test('emails that have the names the other way round only raise a doubt', async () => {
  expect(await read('Name;Email', ['Quill Ada;ada.quill@example.edu'])).toMatchObject({
    names: ['Quill/Ada'],
    warning: expect.stringContaining('the other way round'),
  });
  expect((await read('Name;Email', ['Ada Quill;ada.quill@example.edu'])).warning).toBe('');
});

test('an enrolment list is read in the same way', async () => {
  const { counts } = await readHeadCounts(
    textFile('Course,Student ID,Name\nA 1,1001,ROUX Anne\nB 2,1001,ROUX Anne'),
  );
  expect(counts.map(({ people }) => parted(people))).toEqual([['Anne/ROUX'], ['Anne/ROUX']]);
});

test('rare names raise a doubt about their order, until one is chosen', async () => {
  const names = ['Quill Oda', 'Venn Tuva', 'Marsh Fen', 'Thorne Wren', 'Ashby Rook'];
  expect((await read('Name', names)).warning).toContain('Little shows which way round');
  expect((await read('Name', names, { nameOrder: 'given-family' })).warning).toBe('');
  expect((await read('Name', [...names, 'Peter Venn'])).warning).toBe('');
});

test('a chosen order holds beside names with the given name before a comma', async () => {
  const names = ['Peter, Quill', 'Oda, Weber', 'Julia, Rossi', 'Venn Tuva'];
  expect((await read('Name', names, { nameOrder: 'family-given' })).names[3]).toBe('Tuva/Venn');
});
