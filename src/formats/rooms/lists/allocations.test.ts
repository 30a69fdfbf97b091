import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsSeats, recognise } from '../../recognise';
import { mapsOf, SEEDED, textFile, workbook } from '../../testing/sources';
import { readRooms } from '../readRooms';

// Lists of how rooms were used. The people are invented.

const NAMES = ['Ada', 'Peter', 'Julia', 'Amit', 'Maria', 'John', 'Sara', 'Omar'];
const person = (index: number) =>
  `${NAMES[index % 8]} ${['Quill', 'Marsh', 'Venn', 'Orr', 'Fox'][index % 5]}`;
const read = (...lines: string[]) => readRooms(textFile(lines.join('\n')));
const sizesOf = ({ rooms }) => rooms.map(({ name, rows }) => `${name} ${rows.join('').length}`).sort();

test('seats under unknown headings are told by their numbers, in any order of lines and columns', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 6, max: 30 }), { minLength: 2, maxLength: 4 }),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      fc.boolean(),
      async (sizes, order, isByName) => {
        let next = 0;
        const lines = sizes.flatMap((size, room) =>
          Array.from({ length: size }, (_, seat) => [
            person(next),
            `${880_000 + 37 * next++}`,
            `K.${201 + room}`,
            `${seat + 1}`,
          ]),
        );
        const table = [['Wie', 'Kenmerk', 'Waar', 'Stek'], ...(isByName ? lines.sort() : lines)];
        const reading = await read(...table.map((cells) => order.map((column) => cells[column]).join(';')));
        expect(sizesOf(reading)).toEqual(sizes.map((size, room) => `K.${201 + room} ${size}`));
      },
    ),
    SEEDED,
  ));

test('rooms that are numbered from 1 in each building are no seats', async () => {
  const lines = ['North', 'South'].flatMap((wing) =>
    [1, 2, 3, 4, 5].map((room) => `${wing} ${room},${wing},${room},${25 + ((room * 35) % 60)}`),
  );
  expect((await read(...lines)).rooms).toHaveLength(10);
});

const ALLOCATION = [
  'Student ID,Name,Room,Date',
  ...[...'EEEOOOEEEE'].map(
    (room, index) => `${7001 + index},${person(index)},${room}1,May ${index < 6 ? 4 : 5}`,
  ),
];

test('with no seats, a room has one for each person of its fullest sitting', async () => {
  const reading = await read(...ALLOCATION);
  expect(sizesOf(reading)).toEqual(['E1 4', 'O1 3']);
  expect(reading.warnings[0]).toContain('there may be more');
});

test('such a list is still a class list, and adds no rooms to a sheet of them', async () => {
  const source = textFile(ALLOCATION.map((line) => line.replace(/,[^,]*$/, '')).join('\n'));
  expect([await recognise(source), await holdsSeats(source)]).toEqual(['roster', false]);
  const sheets = {
    Class: ALLOCATION.map((line) => line.split(',')),
    Rooms: [
      ['Room', 'Capacity'],
      ['E1', '40'],
    ],
  };
  expect(sizesOf(await readRooms(workbook(sheets)))).toEqual(['E1 40']);
});

test.each([
  [
    'a table beside each name',
    ['Name,Table', ...[1, 1, 1, 2, 2, 2].map((table, index) => `${person(index)},${table}`)],
    'file CCC/CCC',
  ],
  [
    'names below each table',
    ['Table 1:', '- Ada Q.', '- Peter', '- Julia', '', 'Table 2:', '- Amit', '- Maria'],
    'file CCC/CC',
  ],
  [
    'a column for each room',
    ['Room 1,Room 2', ...[1, 2, 3, 4].map((n) => `7100${n},${n < 4 ? `7200${n}` : ''}`)],
    'Room 1 IIII, Room 2 III',
  ],
  [
    'free seats and no headings',
    Array.from({ length: 10 }, (_, n) => `${n + 1},${n % 3 ? '' : NAMES[n % 8]}`),
    'file IIIIIIIIII',
  ],
  [
    'a field above typed ids',
    ['Room No: 7', '71001  71002', '71003  71004', '', 'Room No: 8', '72001  72002', '72003  72004'],
    'Room 7 CC/CC, Room 8 CC/CC',
  ],
  [
    'headings over the first desk of each block',
    ['第一组,,,第二组', '王伟,李娜,,张磊,刘洋', '陈静,杨帆,,赵敏,周杰'],
    'file CC.CC/CC.CC',
  ],
  ['rows named in Chinese', ['第一排：王伟  李娜  张磊', '第二排：刘洋  陈静'], 'file CCC/CC'],
  [
    'places within rooms',
    [
      `<plan>${['B1', 'B2'].map((room) => `<salle nom="${room}">${[1, 2, 3].map((n) => `<place numero="${n}"/>`).join('')}</salle>`).join('')}</plan>`,
    ],
    'B1 III, B2 III',
  ],
])('a plan with %s', async (_, lines, maps) => expect(mapsOf(await read(...lines))).toBe(maps));

test.each([
  ['Course,Room,Capacity', ['30', '30', '50', '30'], ['E1 30', 'E2 50']],
  ['Course,Room,No. of seats', ['10', '12', '50', '15'], ['E1 22', 'E2 50']],
  ['Course,Room,Capacity', ['10', '12', '50', '15'], ['E1 10', 'E1 12', 'E1 15', 'E2 50']],
])('bookings under %j, of %j', async (headings, sizes, rooms) => {
  const lines = ['Optics,E1,#,Mon', 'Latin,E1,#,Mon', 'Logic,E2,#,Mon', 'Law,E1,#,Tue'];
  expect(
    sizesOf(await read(`${headings},Day`, ...lines.map((line, index) => line.replace('#', sizes[index])))),
  ).toEqual(rooms);
});

test('a column for each room is said to be read so, unless it holds courses', async () => {
  const columns = (cell: (line: number, room: number) => string) =>
    read(
      '```',
      'No,Room 1,Room 2',
      ...[1, 2, 3, 4].map((line) => [line, cell(line, 1), cell(line, 2)].join()),
      '```',
    );
  const people = await columns((line, room) => `7${room}00${line}`);
  expect([mapsOf(people), people.warnings[0]]).toEqual([
    'Room 1 IIII, Room 2 IIII',
    expect.stringContaining('Each column'),
  ]);
  expect((await columns((line, room) => `MATH ${room}0${line}`)).rooms).toEqual([]);
});

test('a capacity that is whole rows short takes them off the back', async () =>
  expect(mapsOf(await read('room,rows,columns,capacity', 'Elm,5,2,8'))).toBe('Elm CC/CC/CC/CC'));

test('a range of ids gives a seat for each, added up in the fullest sitting', async () => {
  const reading = await read(
    'Date,Hall,From,To',
    'Mon,Elm,21CS001,21CS030',
    'Mon,,21EE011,21EE020',
    'Mon,Oak,21CS031,21cs055',
    'Tue,Elm,21CS001,21CS035',
    'Tue,Ash,21CS090,21EE010',
  );
  expect(sizesOf(reading)).toEqual(['Elm 40', 'Oak 25']);
  expect(reading.skipped).toContainEqual({ line: 6, reason: '"21CS090 to 21EE010" is not a range' });
  expect(reading.warnings).toEqual([expect.stringContaining('from its first to its last')]);
});

test('a heading below each room is no seat', async () => {
  const ids = [1, 2, 3, 4].map((n) => `21CS00${n},21CS01${n}`);
  expect(sizesOf(await read('Room 101,Room 102', 'Roll No,Roll No', ...ids))).toEqual([
    'Room 101 4',
    'Room 102 4',
  ]);
});
