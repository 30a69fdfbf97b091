import { expect, test } from 'vitest';
import { readRooms } from '../rooms/readRooms';
import { readRoster } from '../roster/readRoster';
import { sketched } from '../testing/drawnSheet';
import { mapsOf } from '../testing/sources';
import { readTimetable } from '../timetable/readTimetable';
import { readOdsExtras } from './odsLooks';
import { cellKey } from './table';
import { readXlsExtras } from './xlsLooks';

// The people are invented.

const idsOf = ({ people }) => people.map(({ id }) => id).join();

test('someone who is struck through is kept with a warning, or left out by choice', async () => {
  const list = sketched('ID,Name,Mark', '7001,Ada Quill,%12', '7002,%Peter Marsh', '%7003,%Julia Venn');
  const kept = await readRoster(list);
  expect([idsOf(kept), kept.setAside, kept.warnings]).toEqual([
    '7001,7002,7003',
    ['struck through'],
    ['Struck through on the sheet: Peter Marsh (line 3), Julia Venn (line 4). All were kept.'],
  ]);
  expect(kept.view.cells.filter(({ isStruck }) => isStruck)).toHaveLength(4);
  const left = await readRoster(list, { skipsSetAside: true });
  expect([idsOf(left), left.setAside, left.warnings]).toEqual(['7001', ['struck through'], []]);
  expect(left.skipped.map(({ line, reason }) => `${line}: ${reason}`)).toEqual([
    '3: Peter Marsh is struck through',
    '4: Julia Venn is struck through',
  ]);
});

test('in tables side by side, only the one who is struck through is left out', async () => {
  const list = sketched(
    'ID,Name,,ID,Name',
    '7001,Ada Quill,,7003,%Julia Venn',
    '%7002,Peter Marsh,,7004,John Poe',
  );
  expect(idsOf(await readRoster(list, { skipsSetAside: true }))).toBe('7001,7004');
});

test('someone who is struck through and listed again stays', async () => {
  const list = sketched('ID,Name,Group', '%7001,%Ada Quill,T1', '7001,Ada Quill,T2');
  expect((await readRoster(list, { skipsSetAside: true })).people).toMatchObject([{ section: 'T2' }]);
});

test.each([
  [['A1,A2,A3', 'B1,%B2,B3'], 'Plan CCC/CCC', '"B2" in B2'],
  [['Room,Capacity', 'Elm,2', '%Oak,%3'], 'Elm II, Oak III', 'line 3 ("Oak")'],
])('rooms and seats that are struck through are named: %j', async (lines, maps, named) => {
  const reading = await readRooms(sketched(...lines));
  expect([mapsOf(reading), reading.warnings]).toEqual([maps, [expect.stringContaining(named)]]);
});

test('so is an examination', async () => {
  const timetable = sketched('Exam,Date,Start', 'Optics,2026-12-14,09:00', '%Latin,2026-12-15,09:00');
  expect((await readTimetable(timetable)).warnings).toContainEqual(expect.stringContaining('"Latin" in A3'));
});

test('an ODS style is struck through by itself or by its parent', () => {
  const style = (name: string, parent: string, stroke?: string) =>
    `<style:style style:name="${name}" style:parent-style-name="${parent}">${stroke ? `<style:text-properties style:text-line-through-style="${stroke}"/>` : ''}</style:style>`;
  const cells = [...'abc'].map((name) => `<table:table-cell table:style-name="${name}"/>`).join('');
  const [{ struck, looks }] = readOdsExtras(
    'file.ods',
    `<table:table><table:table-row>${cells}</table:table-row></table:table>`,
    style('a', '', 'solid') + style('b', 'a') + style('c', 'a', 'none'),
    { lastLine: 9, refuse: expect.unreachable },
  );
  expect([struck, looks]).toEqual([new Set([cellKey(1, 0), cellKey(1, 1)]), undefined]);
});

test('the fonts of a binary workbook are numbered without 4', () => {
  const record = (type: number, ...words: number[]) => [
    type,
    20,
    ...words,
    ...Array(10 - words.length).fill(0),
  ];
  const globals = [
    record(0x0809, 0x0600),
    ...[0, 0, 0, 0, 8, 0].map((flags) => record(0x0031, 200, flags)),
    ...[6, 5].map((font) => record(0x00e0, font)),
  ];
  const sheet = [record(0x0809, 0x0600), record(0x0203, 0, 0, 0), record(0x0203, 0, 1, 1)];
  const words = [...globals, record(0x0085, 24 * (globals.length + 1)), ...sheet].flat();
  expect(readXlsExtras(new Uint8Array(Uint16Array.from(words).buffer))[0].struck).toEqual(
    new Set([cellKey(1, 1)]),
  );
});
