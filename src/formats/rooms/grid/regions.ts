import { groupBy } from '../../../engine/groupBy';
import { boxAround, inReadingOrder, type Box } from '../../table/box';
import { commonest, isTotal, shareOf } from '../../table/cells';
import { roomInField } from '../roomName';
import { marksFront, namesPartOfRoom, namesRoom, rowNameIn } from './gridWords';
import { isWord, type SheetCell, type SheetCells } from './sheetCells';

/** The seats of one room on a sheet, before its row names and rulers are told from them. */
export interface SheetRegion {
  cells: SheetCell[];
  title?: string;
  /** Nothing but a gap or a caption parts it from the room before, so they may be one. */
  isUnsure?: boolean;
}

/** How many lines above its seats a room's title may stand. */
const TITLE_REACH = 4;
/** A building and a number with its floor: `Hub 1.12`. */
const ROOM_NUMBER = /^\p{L}+ \d\.\d\d\b(?! ?([ap]m|[-–] ?\d))/u;

/** The nearest caption above a box, or beside its first line, that is no part of the room itself. */
export function titleOver(sheet: SheetCells, box: Box, firstLine?: number): string | undefined {
  const captions: SheetCell[] = [];
  for (let line = box.top - 1; line >= Math.max(firstLine ?? 1, box.top - 3 * TITLE_REACH); line--) {
    const over = (sheet.byLine.get(line) ?? []).filter(
      ({ text, column, width }) =>
        text && column + width >= box.left + (width > 1 ? 1 : -1) && column <= box.right,
    );
    const texts = over.map(({ text }) => text);
    // The value may stand just beyond the seats.
    const field = roomInField([
      ...texts,
      ...(texts.at(-1)?.endsWith(':') ? [sheet.at(line, box.right + 1)?.text ?? ''] : []),
    ]);
    if (field) return `Room: ${field}`;
    // Further up stands another room, unless this is the letterhead.
    if (firstLine === undefined && line < box.top - TITLE_REACH && over.length > 3) break;
    // Between two rows, it is the lower half of the seats above.
    if (firstLine !== undefined && over.length > 3 && !namesRoom(texts[0])) continue;
    // A number in the margin, or the heading of the column before, may stand before the caption.
    while (
      over.length > 1 &&
      over[0].column < box.left &&
      (over[0].label?.family === 'plain' || over.some((cell) => cell.column === box.left && isWord(cell)))
    )
      over.shift();
    const [first, second] = over;
    if (!first || marksFront(over.map(({ text }) => text)) || isTotal([first.text])) continue;
    // "Room" and "101" may stand in two cells.
    if (isWord(first))
      captions.push(
        over.length === 2 && second.label ? { ...first, text: `${first.text} ${second.text}` } : first,
      );
    else if (over.length === 1 && first.label?.family === 'coded') captions.push(first);
  }
  const isNear = ({ line }: SheetCell): boolean => line >= (firstLine ?? box.top - TITLE_REACH);
  // "Room 12" says more than "Plan of the room".
  const rooms = captions.filter(({ text }) => namesRoom(text));
  return (rooms.find(({ text }) => /\d/.test(text)) ?? rooms[0] ?? captions.find(isNear))?.text;
}

/** Whether a block's labels, or else the names of its rows, have come before. Nothing if it has neither. */
function startsAfresh(seen: Set<string>, labels: string[], names: string[]): boolean | undefined {
  const marks = [labels, names].find((each) => each.length > 0);
  return marks && marks.length > 1 && shareOf(marks, (mark) => seen.has(mark)) > 0.5;
}

/** Its labels, unless it has few or they repeat in every row anyway. */
function telling(block: SheetCell[]): string[] {
  const coded = block.filter(({ label }) => label && label.family !== 'plain');
  const labels = (coded.length > block.length / 2 ? coded : block).flatMap(({ label }) => label?.text ?? []);
  return labels.length < block.length / 2 || new Set(labels).size < 0.6 * labels.length ? [] : labels;
}

/** Joins blocks into rooms. `partsAt` says whether a block begins a new one. */
function joined(
  blocks: SheetRegion[],
  namesOf: (block: SheetRegion) => string[],
  partsAt: (block: SheetRegion, index: number, room: SheetRegion, isAfresh?: boolean) => boolean,
): SheetRegion[] {
  const rooms: SheetRegion[] = [];
  let seen = new Set<string>();
  blocks.forEach((block, index) => {
    const room = rooms.at(-1);
    const names = namesOf(block).map((name) => `row ${name}`);
    const isAfresh = startsAfresh(seen, telling(block.cells), names);
    if (room && !partsAt(block, index, room, isAfresh)) for (const cell of block.cells) room.cells.push(cell);
    else {
      const isSure = !room || namesRoom(block.title ?? '') || (isAfresh && block.title !== undefined);
      rooms.push({ ...block, cells: [...block.cells], isUnsure: block.isUnsure || !isSure });
      seen = new Set();
    }
    for (const { label } of block.cells) if (label) seen.add(label.text);
    for (const name of names) seen.add(name);
  });
  return rooms;
}

function cutAcross(sheet: SheetCells, { cells, title, isUnsure }: SheetRegion): SheetRegion[] {
  const { left, right } = boxAround(cells);
  const lines = [...groupBy(cells, ({ line }) => line)].sort(([a], [b]) => a - b);
  const usualStep =
    commonest(
      lines
        .slice(1)
        .map(([line], index) => line - lines[index][0])
        .sort((a, b) => a - b),
    ) ?? 1;
  const blocks: SheetRegion[] = [];
  lines.forEach(([line, seats], index) => {
    const previous = lines[index - 1]?.[0];
    const caption = titleOver(
      sheet,
      { top: line, bottom: line, left, right },
      previous === undefined ? undefined : previous + lines[index - 1][1][0].height,
    );
    if (index === 0) blocks.push({ cells: [], title: title ?? caption, isUnsure });
    else if (caption !== undefined || line - previous > usualStep) blocks.push({ cells: [], title: caption });
    blocks[blocks.length - 1].cells.push(...seats);
  });
  const namesOf = (block: SheetRegion): string[] => {
    const names = [...new Set(block.cells.map(({ line }) => line))].map((line) =>
      rowNameIn(sheet.at(line, left - 1)?.text ?? ''),
    );
    return names.every((name) => name !== undefined) && new Set(names).size === names.length ? names : [];
  };
  return joined(blocks, namesOf, ({ title: caption, cells: own }, _, room, isAfresh) => {
    if (caption === undefined) return isAfresh === true && boxAround(own).bottom > own[0].line;
    const areBothNumbered = [caption, room.title ?? ''].every(
      (text) => ROOM_NUMBER.test(text) && !namesPartOfRoom(text),
    );
    return namesRoom(caption) || areBothNumbered || (isAfresh ?? !namesPartOfRoom(caption));
  });
}

/** Whether each row's numbers go on from one block to the next. */
function countsOn(before: SheetCell[], after: SheetCell[]): boolean {
  const ends = new Map(before.map(({ line, label }) => [line, label?.number]));
  const starts = [...groupBy(after, ({ line }) => line).values()].map(([first]) => first);
  return (
    starts.length > 1 &&
    shareOf(starts, ({ line, label }) => (ends.get(line) ?? NaN) + 1 === label?.number) > 0.7
  );
}

function cutDown(sheet: SheetCells, region: SheetRegion): SheetRegion[] {
  const { top } = boxAround(region.cells);
  const blocks: SheetRegion[] = [];
  const gaps: number[] = [];
  let end = -Infinity;
  for (const [column, seats] of [...groupBy(region.cells, (cell) => cell.column)].sort(([a], [b]) => a - b)) {
    if (column > end) {
      blocks.push({ cells: [] });
      gaps.push((column - end) / seats[0].width);
    }
    for (const seat of seats) {
      blocks[blocks.length - 1].cells.push(seat);
      end = Math.max(end, column + seat.width);
    }
  }
  const titles = blocks.map(({ cells }) => titleOver(sheet, { ...boxAround(cells), top }));
  // A title that is merged over several blocks belongs to the first.
  blocks.forEach(
    (block, index) => (block.title = titles[index] === titles[index - 1] ? undefined : titles[index]),
  );
  const rooms = joined(
    blocks,
    () => [],
    ({ title, cells }, index, room, isAfresh) => {
      if (countsOn(blocks[index - 1].cells, cells)) return false;
      const hasOwnTitle = title !== undefined && room.title !== undefined && !namesPartOfRoom(title);
      const isWide = (own: SheetCell[]): boolean => own.some(({ column }) => column !== own[0].column);
      // A letterhead has the room beside a date or a subject.
      const isLetterhead = !namesRoom(room.title ?? '') && /[:：]/.test(`${title}${room.title}`);
      if (hasOwnTitle && namesRoom(title) && !isLetterhead && isWide(cells) && isWide(room.cells))
        return true;
      if (gaps[index] < 2) return false;
      return hasOwnTitle
        ? (isAfresh ?? true)
        : isAfresh === true &&
            title === undefined &&
            shareOf(cells, ({ label }) => label?.family === 'coded') > 0.5;
    },
  );
  return rooms.length === 1 ? [region] : rooms;
}

/** Parts a sheet's seats into rooms, which may stand above or beside each other. */
export function regionsOf(sheet: SheetCells, cells: SheetCell[]): SheetRegion[] {
  if (cells.length === 0) return [];
  return cutAcross(sheet, { cells })
    .flatMap((band) => {
      const beside = cutDown(sheet, band);
      return beside.length > 1 ? beside.flatMap((part) => cutAcross(sheet, part)) : beside;
    })
    .map((region) => ({
      ...region,
      cells: region.cells.toSorted(inReadingOrder),
    }));
}
