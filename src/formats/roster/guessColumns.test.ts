import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, textFile } from '../testing/sources';
import { readRoster } from './readRoster';

const summary = (people) => people.map(({ id, given, family }) => `${id} ${given}/${family}`.trim());
const read = async (...lines) => summary((await readRoster(textFile(lines.join('\n')))).people);

// Invented. Half of the names are not among the known ones, and some places are.
const PEOPLE = [
  ['Peter', 'Quill', 'Northam', 'Optics', 'Mill Lane'],
  ['Oda', 'Weber', 'Victoria', 'Algebra', 'Ash Road'],
  ['Julia', 'Marsh', 'Oxbow', 'Botany', 'Quay Street'],
  ['Fen', 'Nowak', 'Harwick', 'Rhetoric', 'Kiln Way'],
  ['Amit', 'Rossi', 'Eastby', 'Geology', 'Pond Close'],
  ['Wren', 'Venn', 'Caldon', 'Logic', 'Toll Road'],
  ['Sofia', 'Tanaka', 'Ferrybank', 'Music', 'Oak Walk'],
  ['Tuva', 'Garcia', 'Stowmere', 'Ethics', 'Barn Row'],
];
const NAME_FORMS = [
  (given, family) => [given, family],
  (given, family) => [family, given],
  (given, family) => [`${given} ${family}`],
  (given, family) => [`${family} ${given}`],
];

test('with no headings, ids and names are found among other columns in any order', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...NAME_FORMS),
      fc.shuffledSubarray(['id', 'name', 'town', 'subject', 'street', 'mark', 'sex'], { minLength: 7 }),
      fc.subarray(['town', 'subject', 'street', 'mark', 'sex']),
      async (nameCells, order, absent) => {
        const lines = PEOPLE.map(([given, family, town, subject, street], index) => {
          const cells = {
            id: 70412 + 13 * index,
            name: nameCells(given, family),
            town,
            subject,
            street,
            mark: 40 + 7 * index,
            sex: 'fm'[index % 2],
          };
          return order
            .filter((field) => !absent.includes(field))
            .flatMap((field) => cells[field])
            .join(';');
        });
        expect(await read(...lines)).toEqual(
          PEOPLE.map(([given, family], index) => `${70412 + 13 * index} ${given}/${family}`),
        );
      },
    ),
    SEEDED,
  ));

test.each([
  ['a middle name', ['ID,N1,N2,N3', '1001,Ann,May,Lee', '1002,Bo,Jo,Ek'], '1001 Ann/Lee'],
  ['a tutor further right', ['1001,Peter Quill,Anna Weber', '1002,Oda Rossi,John Smith'], '1001 Peter/Quill'],
  [
    'all but the last word in one column',
    ['1001,Tran Van,Binh', '1002,Le Thi,Lan', '1003,Pham Quoc,Huy'],
    '1001 Binh/Tran Van',
  ],
  [
    'an unknown heading over the other half',
    ['Vorname,Sippe,Ort', 'Oda,Weber,Eastby', 'Fen,Nowak,Oxbow'],
    'Oda/Weber',
  ],
  ['a Catalan "nom"', ['nom,cognoms', 'Laia,Puig Sala'], 'Laia/Puig Sala'],
  [
    'short numbers beside line numbers',
    ['Lp,Numer,Name', '1,189,Ada Quill', '2,29,Bo Marsh'],
    '189 Ada/Quill',
  ],
  [
    'logins',
    ['aquill,Ada Quill,aquill@example.edu', 'bmarsh,Bo Marsh,bmarsh@example.edu'],
    'aquill Ada/Quill',
  ],
  [
    'headings that only spaces part',
    ['jméno  příjmení  skupina', ...PEOPLE.map((each) => each.slice(0, 3).join('\t'))],
    'Peter/Quill',
  ],
  [
    'one heading over both halves',
    ['MSSV,Họ và tên,,Lớp', '1001,Tran Van,Binh,K1', '1002,Le Thi,Lan,K1'],
    '1001 Binh/Tran Van',
  ],
  [
    'a town with no heading',
    ['ID,Name,', '1001,Peter Quill,Victoria', '1002,Oda Weber,Oxbow'],
    '1001 Peter/Quill',
  ],
  ['everyone on one line', ['Peter Quill, Oda Weber, Julia Marsh'], 'Peter/Quill'],
  [
    'addresses on one line',
    ['Peter Quill <p@example.edu>; Oda Weber <o@example.edu>; Fen Ott <f@example.edu>'],
    'Peter/Quill',
  ],
  ['dashes spaced in any way', ['Fen Venn-1001', 'Oda Weber - 1002', 'Wren Ott -1003'], '1001 Fen/Venn'],
  ['no space after the id', ['2023001王小雨', '2023002李小雪'], '2023001 /王小雨'],
  ['one heading over two single words', ['ID,Name,', '1001,Fen,Quill', '1002,Oda,Marsh'], '1001 Fen/Quill'],
  ['ids in groups of three', ['Fen;Quill;456 789', 'Oda;Weber;457 001'], '456789 Fen/Quill'],
  ['the given name before a comma', PEOPLE.map(([given, family]) => `${given}, ${family}`), 'Peter/Quill'],
  ['the family name before a comma', PEOPLE.map(([given, family]) => `${family}, ${given}`), 'Peter/Quill'],
  [
    'an open frame',
    ['|  Name  | Seat |', '──────', 'Peter Quill | \t18\t\t|', 'Oda Weber | \t4\t\t|'],
    'Peter/Quill',
  ],
  ['rare names, with family names of two words', ['Fen,ter Quill', 'Oda,Marsh Venn'], 'Fen/ter Quill'],
  ['a particle', ['Voornaam,Tussenvoegsel,Achternaam', 'Els,van der,Ploeg'], 'Els/van der Ploeg'],
  ['a particle given twice', ['Voornaam,Tussenvoegsel,Achternaam', 'Els,de,de Wolk'], 'Els/de Wolk'],
  ['two family names', ['Nombre,Apellido paterno,Apellido materno', 'Sol,Paz,Gil'], 'Sol/Paz Gil'],
  ['no second family name', ['Nombre,Apellido 1,Apellido 2', 'Sol,Paz,NA'], 'Sol/Paz'],
  [
    'an id by the end of its heading',
    ['Name,SOURCE_ID,LOGIN_NAME', 'Ada Quill,AQ511,aq5110', 'Bo Marsh,BM512,bm5120'],
    'AQ511 Ada/Quill',
  ],
  ['a short id with zeros', ['lid_nummer,Naam', '001,Ada Quill', '002,Bo Marsh'], '001 Ada/Quill'],
  ['line numbers, which are no ids', ['Sl No,Name', '1,Ada Quill', '2,Bo Marsh'], 'Ada/Quill'],
  [
    'telephone numbers, which are no ids',
    ['Name,Mobile No', 'Ada Quill,5550101', 'Bo Marsh,5550102'],
    'Ada/Quill',
  ],
  [
    'a shared postcode before the id',
    PEOPLE.map(
      ([given, family], index) => `${given},${family},${10115 + Math.min(index, 6)},${70412 + index}`,
    ),
    '70412 Peter/Quill',
  ],
  [
    'someone whose name is a heading',
    [...PEOPLE.map((each) => each.slice(0, 3).join()), 'Udo,Roll,Eastby', 'Ida,Ott,Oxbow'],
    'Peter/Quill',
  ],
])('a list with %s', async (_, lines, first) => expect((await read(...lines))[0]).toBe(first));

test.each([
  [
    'numbers and marks',
    ([given, family], index) => `${index + 1}) ${given} ${family} - ${index}`,
    'Peter/Quill',
  ],
  [
    'a sex before the marks',
    ([given, family], index) => `${701 + index} ${given} ${family} ${'FM'[index % 2]} 7`,
    '701 Peter/Quill',
  ],
  [
    'columns of fixed width',
    ([given, family, , subject], index) =>
      `PQ${7011 + index} ${`${family}, ${given}`.padEnd(20)}${subject}  555/01${index}`,
    'PQ7011 Peter/Quill',
  ],
  [
    'the id after the name and a group',
    ([given, family], index) => `${given} ${family} G${index % 2} ${70412 + index} ok`,
    '70412 Peter/Quill',
  ],
  [
    'fixed widths and no ids',
    ([given, family, , subject]) => `${family}, ${given}`.padEnd(24) + subject,
    'Peter/Quill',
  ],
  [
    'a remark after each name',
    ([given, family], index) => `${family}, ${given}: ${index} points`,
    'Peter/Quill',
  ],
  [
    'Chinese words',
    (_, index) => `1 ${'王李张刘陈杨黄赵'[index]}小雨 女 ${401 + index} 物理 80`,
    '401 /王小雨',
  ],
  [
    'a heading before each value',
    ([given, family], index) => `Name: ${family}, ${given}\nID = ${index + 1}\n---`,
    '1 Peter/Quill',
  ],
  [
    'tuples',
    ([given, family], index) => `(${701 + index}, '${given}', '${family}', None)`,
    '701 Peter/Quill',
  ],
])('a printed list with %s', async (_, lineOf, first) => {
  const people = await read(...PEOPLE.map(lineOf));
  expect([people.length, people[0]]).toEqual([PEOPLE.length, first]);
});

test('a typed list keeps a family name that many share', async () =>
  expect(await read(...PEOPLE.map(([given], index) => `${701 + index} ${given} Quill`))).toEqual(
    PEOPLE.map(([given], index) => `${701 + index} ${given}/Quill`),
  ));

test.each([
  ['Students of Optics', 0, ''],
  ['Optics 101', 0, ''],
  ['Osallistujat', 1, '"Osallistujat" on line 1 was read as a person'],
  ['Zuri Okonta', 1, ''],
])('%s, directly above a bare list of names', async (top, more, warning) => {
  const names = PEOPLE.map(([given, family]) => `${given} ${family}`);
  const { people, warnings, skipped } = await readRoster(textFile([top, ...names].join('\n')));
  expect([people.length, skipped.length]).toEqual([names.length + more, 1 - more]);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('subjects beside given names are no family names', async () =>
  expect(await read('Peter,Optics,7', 'Julia,Botany,8', 'Amit,Optics,5', 'Sofia,Botany,9')).toEqual([
    '/Peter',
    '/Julia',
    '/Amit',
    '/Sofia',
  ]));

test('marks are no ids', async () =>
  expect(await read('name,marks', 'Peter Quill,85', 'Julia Marsh,91')).toEqual([
    'Peter/Quill',
    'Julia/Marsh',
  ]));

test('headings may be typed without the letters that have a stroke or no dot', async () =>
  expect(await read('ogrenci no,adi,soyadi', '1001,Oda,Venn')).toEqual(['1001 Oda/Venn']));
