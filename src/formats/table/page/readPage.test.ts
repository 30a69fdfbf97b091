import { expect, test } from 'vitest';
import { readRooms } from '../../rooms/readRooms';
import { readRoster } from '../../roster/readRoster';
import { mapsOf, textFile } from '../../testing/sources';

const page = (body: string) => textFile(`<!doctype html><html><body>${body}</body></html>`, 'plan.html');
const box = (kind: string, ...inner: string[]) => `<div class="${kind}">${inner.join('')}</div>`;
const SEAT = box('seat');
const PAIR = box('desk', box('seat taken', '<b>Ada</b> Quill'), SEAT);

test.each([
  ['rows', box('row', SEAT, box('aisle'), SEAT, SEAT).repeat(2), 'plan C.CC/C.CC'],
  ['rows within a layout', box('row', box('line', SEAT, SEAT).repeat(2)), 'plan CC/CC'],
  ['desks of two', box('row', PAIR, PAIR).repeat(2), 'plan CCCC/CCCC'],
  ['a legend', box('legend', SEAT, 'free', SEAT, 'taken') + box('row', SEAT, SEAT).repeat(2), 'plan CC/CC'],
  [
    'a grid',
    `<style>.room{grid-template-columns: repeat(3, 1fr)}</style>${box('room', SEAT.repeat(5))}`,
    'plan CCC/CC',
  ],
  ['a table', `<table>${`<tr><td>${SEAT}<td><td class="seat">`.repeat(2)}</table>`, 'plan C.C/C.C'],
  [
    'two rooms',
    ['Room 1', 'Room 2'].map((name) => `<h2>${name}</h2>${box('row', SEAT, SEAT).repeat(2)}`).join(''),
    'Room 1 CC/CC, Room 2 CC/CC',
  ],
])('a page that draws its seats as boxes, with %s', async (_, body, maps) =>
  expect(mapsOf(await readRooms(page(body)))).toBe(maps),
);

test('the seats keep their labels', async () => {
  const rows = [...'AB'].map((row) => box('row', box('seat', `${row}2`), box('seat', `${row}1`)));
  expect((await readRooms(page(rows.join('')))).rooms[0].labels).toEqual([
    ['A2', 'A1'],
    ['B2', 'B1'],
  ]);
});

test('a column of seats leaves a list a list', async () => {
  const lines = [1, 2, 3, 4].map((seat) => `<tr><td>700${seat}</td><td class="seat">${seat}</td></tr>`);
  const { people } = await readRoster(
    page(`<table><tr><th>Student ID</th><th>Seat</th></tr>${lines.join('')}</table>`),
  );
  expect(people.map(({ id }) => id)).toEqual(['7001', '7002', '7003', '7004']);
});

test('a page that nests without end is refused', () =>
  expect(readRooms(page('<div class="seat">'.repeat(100_000)))).rejects.toThrow('nested too deeply'));

test('a table is read as a browser shows it, whichever tags it leaves open', async () => {
  const { people, warnings } = await readRoster(
    textFile(`<h2>Optics</h2><table><tr><th>Student ID<th>Name<th>Group
      <tr><td><font>7001<td>Ada<br>Quill<td rowspan=2>T1<script>var x</script>
      <tr><td>7002<td><s>Peter
        Marsh</s>`),
  );
  expect(people).toMatchObject([
    { id: '7001', given: 'Ada', family: 'Quill', section: 'T1' },
    { id: '7002', given: 'Peter', family: 'Marsh', section: 'T1' },
  ]);
  expect(warnings).toEqual([expect.stringContaining('Struck through on the sheet: Peter Marsh')]);
});

test('a table beside or within a layout is a sheet of its own, and its heading names the room', async () => {
  const inner = '<h1>Room 12</h1><table><tr><td>A1<td rowspan=2><td>A2<tr><td>B1<td>B2</table>';
  const layout = `<table><tr><td>Menu</td></tr></table>${inner}`;
  expect(mapsOf(await readRooms(page(layout)))).toBe('Room 12 C.C/C.C');
  expect(mapsOf(await readRooms(page(`<table><tr><td>Menu<td>${inner}</table>`)))).toBe('Room 12 C.C/C.C');
});
