import { expect, test } from 'vitest';
import { recognise } from './recognise';
import { textFile, workbook } from './testing/sources';

test.each([
  ['rooms', 'room,row,seat\nElm,A,1'],
  ['rooms', 'ID,Name,Capacity\n1,Elm,40'],
  ['rooms', 'B1\tB2\nA1\tA2'],
  ['rooms', 'tar;tal'],
  ['rooms', '{"rows":[{"seats":[]}]}'],
  ['roster', 'First name;Surname\nKen;Ito'],
  ['seating', 'id,name,room,seat\n0041,Ken Ito,Elm,A1'],
  ['roster', '20260041\n20260042'],
  ['roster', 'Ito, Ken\nBa, Awa'],
  ['unsure', 'Elm,4,6\nOak,3,5'],
  ['unsure', 'width,height\n3.5,2.5\n4.5,2.5'],
])('recognises %s in %j', async (kind, text) => {
  expect(await recognise(textFile(text))).toBe(kind);
});

test('a sheet of notes does not hide the rooms', async () => {
  expect(await recognise(workbook({ Notes: [['Keys'], ['Lights']], Elm: [['TAR', 'TAL']] }))).toBe('rooms');
});
