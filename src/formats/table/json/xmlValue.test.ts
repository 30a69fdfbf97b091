import { expect, test } from 'vitest';
import { recognise } from '../../recognise';
import { readRooms } from '../../rooms/readRooms';
import { readRoster } from '../../roster/readRoster';
import { textFile } from '../../testing/sources';

const seats = (row) => [1, 2].map((seat) => `<seat row="${row}" number="${seat}"/>`).join('');

test.each([
  [
    'attributes',
    '<rooms><room id="Elm" capacity="12"/><room id="R&amp;D" capacity="9"/></rooms>',
    'Elm 12, R&D 9',
  ],
  [
    'elements, beside another list',
    `\n<?xml version="1.0"?><campus><courses><course name="Art"/></courses>
    <rooms><room><name> Elm </name><capacity>12</capacity></room></rooms></campus>`,
    'Elm 12',
  ],
  ['seats within a room', `<room name="Ash">${seats('A')}${seats('B')}</room>`, 'Ash 4'],
])('rooms are read from XML: %s', async (_, text, expected) => {
  const { rooms } = await readRooms(textFile(text));
  expect(rooms.map(({ name, rows }) => `${name} ${rows.join('').length}`).join(', ')).toBe(expected);
});

test('people are read from XML, with the zeros of their ids', async () => {
  const source = textFile(
    '<list>\n<student id="007">Peter Quill</student>\n<student id="008">Ann Lee</student>\n</list>',
  );
  expect(await recognise(source)).toBe('roster');
  expect((await readRoster(source)).people).toMatchObject([
    { id: '007', family: 'Quill' },
    { id: '008', family: 'Lee' },
  ]);
});

test.each([
  ['\n<rooms>\n<room>\n</rooms>', /line 4: this is not valid XML/],
  ['<?xml version="1.0"?><note>Hello</note>', /no table in it/],
  ['<a>'.repeat(50_000), /nested too deeply/],
])('XML that is no list is refused with its cause', (text, message) =>
  expect(readRooms(textFile(text))).rejects.toThrow(message),
);
