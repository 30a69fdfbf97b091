import { expect, test } from 'vitest';
import { recognise } from '../../recognise';
import { textFile } from '../../testing/sources';
import { readRooms } from '../readRooms';

const sizesIn = async (text: string) => {
  const { rooms, warnings } = await readRooms(textFile(text));
  return { sizes: rooms.map(({ name, rows }) => `${name} ${rows.join('').length}`), warnings };
};

test.each([
  ['no headings', 'Elm,40\nOak,25\nFir,120', ['Elm 40', 'Oak 25', 'Fir 120']],
  ['codes', 'M101;40\nM102;25\nM201;40', ['M101 40', 'M102 25', 'M201 40']],
  ['numbers for names', '101,40\n102,25\n201,40', ['101 40', '102 25', '201 40']],
  ['numbers that count on', '100;30\n101;40\n102;30\n103;30', ['100 30', '101 40', '102 30', '103 30']],
  ['spaces, and words after the size', 'Elm 40 lab\nOak 25 hall', ['Elm 40', 'Oak 25']],
  ['a list that runs across', 'Elm,Oak,Fir\n40,25,60', ['Elm 40', 'Oak 25', 'Fir 60']],
  ['numbered lines and rooms', '1,101,60\n2,102,40\n3,201,40', ['101 60', '102 40', '201 40']],
  [
    'numbers, with rows and seats',
    '101,5,6\n102,6,6\n103,5,8\n104,5,6',
    ['101 30', '102 36', '103 40', '104 30'],
  ],
  [
    'codes that run across, one with no size',
    'L1,L2,L3,L4,L5,L6\n40,25,,60,30,90',
    ['L1 40', 'L2 25', 'L4 60', 'L5 30', 'L6 90'],
  ],
  ['a line number and a floor', '1,Elm,0,40\n2,Oak,1,25\n3,Fir,1,60', ['Elm 40', 'Oak 25', 'Fir 60']],
  ['unknown headings', 'huone,paikat\nElm,40\nOak,25', ['Elm 40', 'Oak 25']],
])('names beside sizes are read as a guess: %s', async (_, text, expected) => {
  const { sizes, warnings } = await sizesIn(text);
  expect(sizes).toEqual(expected);
  expect(warnings.join()).toContain('No heading says which column is which');
});

test.each([
  ['a name in another language, beside an id', 'id,nazwa,liczba_miejsc\n1,Elm,40\n2,Oak,25'],
  ['a heading before each value', 'Room: Elm, Capacity: 40\nRoom: Oak, Capacity: 25'],
  ['a dash before each room', 'rooms:\n  - name: Elm\n    capacity: 40\n  - name: Oak\n    capacity: 25'],
  ['a block of lines for each room', 'room=Elm\ncapacity=40\n\nRoom=Oak\nfloor=2\nCapacity=25'],
])('rooms with %s need no guess', async (_, text) =>
  expect(await sizesIn(text)).toEqual({ sizes: ['Elm 40', 'Oak 25'], warnings: [] }),
);

test('a kind of room is not its name', async () =>
  expect((await sizesIn('sigla,espacio,sillas\nH1,AULA,40\nH2,AULA,32\nH3,AULA,40')).sizes).toEqual([
    'H1 40',
    'H2 32',
    'H3 40',
  ]));

test('a choice between columns of names, and a room out of use, are warned of', async () =>
  expect(
    (await sizesIn('clave,puerta,capacidad,estado\n1,0237,25,Activo\n2,0101,30,Inactivo\n4,0321,30,Activo'))
      .warnings,
  ).toEqual([
    expect.stringContaining('named after "puerta", not "clave"'),
    expect.stringContaining('out of use, going by "Inactivo" on line 3'),
  ]));

test('two columns of sizes are not guessed between', async () => {
  expect((await sizesIn('Elm,40,20\nOak,25,13\nFir,120,60')).sizes).toEqual([]);
});

test('a guess does not make marks beside names a room file', async () => {
  expect(await recognise(textFile('Ada Quill,40\nBo Marsh,25'))).toBe('unsure');
});

test('an unread column about seats is named', async () => {
  const { sizes, warnings } = await sizesIn('room,rows,columns,blocked seats\nElm,2,3,A1 B2');
  expect(sizes).toEqual(['Elm 6']);
  expect(warnings).toEqual([expect.stringContaining('"blocked seats"')]);
});

test('seats with coordinates keep the numbers of a column with an unknown heading', async () => {
  const { rooms, warnings } = await readRooms(textFile('paikka,x_axis,y_axis\n7,1,1\n8,2,1\n9,1,2'));
  expect(rooms[0].labels).toEqual([['7', '8'], ['9']]);
  expect(warnings.join()).toContain('Column A');
});

test('labels beside other columns need no heading', async () => {
  const { rooms } = await readRooms(
    textFile(['A1', 'A2', 'A3', 'B1', 'B2'].map((label) => `${label},NORMAL,main hall`).join('\n')),
  );
  expect(rooms[0].rows).toEqual(['CCC', 'CC']);
});

test.each([
  [
    'a field on each line',
    'Elm\nhall\n40\n*\nOak\nlab\n25\n*\nFir\nhall\n60',
    ['Elm 40', 'Oak 25', 'Fir 60'],
  ],
  ['a separator that is named in quotes', 'sep=";"\nElm;40\nOak;25', ['Elm 40', 'Oak 25']],
  ['a least and a most', 'room,room_min_cap,room_max_cap\nElm,30,40\nOak,20,25', ['Elm 40', 'Oak 25']],
  ['keys before the names', 'id,sign,capacity\n1,E12,40\n2,F7,25\n5,G1,60', ['E12 40', 'F7 25', 'G1 60']],
  ['Korean rows and columns', '호실,행,열\n,1,1\n,1,2\n,2,1', ['file 3']],
])('rooms are read with %s', async (_, text, sizes) => expect((await sizesIn(text)).sizes).toEqual(sizes));

test('the columns that are shown are those that were read, and choosing them changes nothing', async () => {
  const source = textFile('id,block,capacity\n101,Arts,40\n102,Law,25');
  const { rooms, choices } = await readRooms(source);
  expect(choices.columns).toMatchObject({ room: 0, building: 1, section: null, capacity: 2 });
  expect((await readRooms(source, choices)).rooms).toEqual(rooms);
  const chosen = await readRooms(source, { columns: { ...choices.columns, building: null } });
  expect(chosen.rooms.map(({ name }) => name)).toEqual(['101', '102']);
});

test.each([
  [
    'a capacity for examinations',
    'room_id,room_name,cap_normal,cap_exam\n1,A1,60,30\n2,A2,80,40',
    ['A1 30', 'A2 40'],
  ],
  ['a rare separator', 'Elm#40\nOak#25', ['Elm 40', 'Oak 25']],
  ['tables for rows', 'table,seat\n1,1\n1,2\n2,1\n2,2', ['file 4']],
  ['a chart with named rows', 'Row 1,Ann,Bob,Cyd\nRow 2,Dee,Eve,Flo', ['file 6']],
  ['a chart of ids', ',Col 1,Col 2\nRow 1,21CS001,21EC001\nRow 2,21CS002,21EC002', ['file 4']],
])('seats are counted rightly with %s', async (_, text, sizes) =>
  expect((await sizesIn(text)).sizes).toEqual(sizes),
);

test('numbers below headings do not pass for a drawing unremarked', async () => {
  const body = '\n1,A1,T,60,30\n2,A2,T,80,40\n3,A3,L,20,10';
  expect((await sizesIn(`key,room,kind,autumn,spring${body}`)).sizes).toEqual([]);
  expect((await sizesIn(`key,room,kind,lectures,tests${body}`)).sizes).toEqual(['A1 30', 'A2 40', 'A3 10']);
  expect(String((await sizesIn('sign,nearest\nA1,B1\nA2,B2\nA3,B3')).warnings)).toContain(
    'looks like headings',
  );
});

test('a state beside a seat is warned of', async () =>
  expect((await sizesIn('row,seat,status\nA,1,free\nA,2,Broken')).warnings).toEqual([
    'A seat may be out of use, going by "Broken" on line 3. All were kept.',
  ]));
