import { expect, test } from 'vitest';
import { holdsSeats, recognise } from './recognise';
import { textFile, workbook } from './testing/sources';

test.each([
  ['rooms', 'room,row,seat\nElm,A,1'],
  ['rooms', 'ID,Name,Capacity\n1,Elm,40'],
  ['rooms', 'B1\tB2\nA1\tA2'],
  ['rooms', 'tar;tal'],
  ['rooms', '{"rows":[{"seats":[]}]}'],
  ['roster', 'First name;Surname\nKen;Ito'],
  ['roster', 'id,name,room,seat\n0041,Ken Ito,Elm,A1'],
  ['roster', '20260041\n20260042'],
  ['roster', 'Ito, Ken\nBa, Awa'],
  ['unsure', '70001,70002,70003\n70004,70005,70006'],
  ['unsure', 'Elm,4,6\nOak,3,5'],
  ['unsure', 'width,height\n3.5,2.5\n4.5,2.5'],
])('recognises %s in %j', async (kind, text) => {
  expect(await recognise(textFile(text))).toBe(kind);
});

test('a sheet of notes does not hide the rooms', async () => {
  expect(await recognise(workbook({ Notes: [['Keys'], ['Lights']], Elm: [['TAR', 'TAL']] }))).toBe('rooms');
});

test.each([
  [true, 'id,name,room,seat\n0041,Ken Ito,Elm,A1'],
  [true, '70001,70002,70003\n70004,70005,70006'],
  [false, 'id,name,room\n0041,Ken Ito,Elm'],
])('says %s to whether there are seats in %j', async (hasSeats, text) =>
  expect(await holdsSeats(textFile(text))).toBe(hasSeats),
);
