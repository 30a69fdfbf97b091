// A list of seats with no column for the room may name it on a line of its own, above its seats.

import { cellOf, hasColumn } from '../../table/headings';
import { filledCells, type Line } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import { fallbackName, roomInField } from '../roomName';
import { nameInTitle, soleRoomName } from '../titles';
import { withFields, type Listing } from './listing';

const MOST_FACTS = 6;

function captionOn(line: Line, isAboveHeadings: boolean): string | undefined {
  const cells = filledCells(line);
  const field = cells.length <= MOST_FACTS ? roomInField(cells) : undefined;
  if (field) return `Room: ${field}`;
  return (isAboveHeadings || (cells.length <= 2 && !/\d/.test(cells[1] ?? ''))) &&
    /\p{L}{3}|\p{Lo}/u.test(cells[0]) &&
    namesRoom(cells[0])
    ? cells[0]
    : undefined;
}

export function withRoomsFromCaptions(listing: Listing): Listing {
  const { table, header, lines, columns } = listing;
  if (hasColumn(columns, 'room') || !hasColumn(columns, 'row', 'seat', 'label', 'x')) return listing;
  // Where the headings come again, whatever stands alone above them is a room.
  const tops = table.lines.filter(
    (line, index) =>
      filledCells(line).length === 1 &&
      /\p{L}{3}/u.test(String(line.cells)) &&
      String(table.lines[index + 1]?.cells) === String(header?.cells ?? 0),
  );
  const heading = new Map(tops.length > 1 ? tops.map((line) => [line.number, filledCells(line)[0]]) : []);
  const above = table.lines
    .filter(({ number }) => number < (header?.number ?? 0))
    .flatMap((line) => captionOn(line, true) ?? heading.get(line.number) ?? []);
  const first =
    above.findLast((title) => roomInField([title])) ??
    above.findLast((title) => /\d/.test(title)) ??
    above.at(-1);
  // A note at the foot heads nothing.
  const end = lines.findLastIndex((line) => filledCells(line).length > 1);
  const captions = new Map(
    lines.flatMap((line, index) => {
      const isSeat = /^[\p{Lu}\p{Ll}]{0,2}\d+$/u.test(cellOf(line, columns, 'seat'));
      const caption =
        !isSeat && (end < 0 || index < end)
          ? (captionOn(line, false) ?? heading.get(line.number))
          : undefined;
      return caption ? [[line, caption] as const] : [];
    }),
  );
  const titles = [...(first ? [first] : []), ...captions.values()];
  const isSole = new Set(titles).size < 2 && (captions.size === 0 || !!first || captions.has(lines[0]));
  let name = isSole ? soleRoomName(table, titles[0]) : first ? nameInTitle(first) : fallbackName(table);
  if (isSole && name === fallbackName(table)) return listing;
  return withFields(listing, ['room'], (line) => {
    const caption = captions.get(line);
    if (caption && !isSole) name = nameInTitle(caption);
    return caption ? 'names a room' : [[name]];
  });
}
