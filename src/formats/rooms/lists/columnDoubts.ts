import { listed, quote } from '../../messages';
import { flagIn, keyword, shareOf } from '../../table/cells';
import { cellOf, columnNames, hasColumn, HEADER_DEPTH, lookUp } from '../../table/headings';
import type { Line, Table } from '../../table/table';
import { ROOM_FIELDS } from '../choices';
import { ROOM_HEADINGS, type RoomColumns } from '../roomWords';
import { couldBeSizes } from './guessSizes';
import type { ListForm } from './listForm';
import { countIn, LAYOUT } from './sizes';

const ABOUT_USE = /availab|disponi|verfugbar|beschikbaar|usable|active|enabled|disabled|blocked/;
const NOT_IN_USE =
  /^(inactiv[eoa]|inativ[oa]|inaktiv|closed|unavailable|(under)?maintenance|gesperrt|broken|damaged|defekt|disabled|blocked|outof(order|service))$/;
const STATE = /(status|state|condition|estado|zustand)$/;
const ABOUT_SEATS =
  /seat|bench|desk|chair|aisle|broken|blocked|layout|pattern|grid|map$|^(disabled|unavailable|unusable|excluded|removed)(cells|positions)?$/;
/** A list may have a line for every cell of a drawing, floor included. */
const ABOUT_CELLS = /^(text|value|colou?r|kind|exists|visible|hidden|is(seat|aisle|floor|wall))$/;

/** An examination leaves seats empty: it uses about a half or a third of those for a lecture. */
function couldBeExamShare(fewer: string[], all: string[]): boolean {
  const shares = fewer.map((cell, index) => Number(countIn(cell, '')) / Number(countIn(all[index], '')));
  return (
    shares.length > 2 &&
    couldBeSizes(fewer) &&
    !shares.some((share) => share > 1) &&
    shareOf(shares, (share) => share >= 0.2 && share <= 0.7) >= 0.8
  );
}

/** What the user should know about how a list's columns were taken: a guess, or one left out that speaks of seats. */
export function doubtsAboutColumns(
  table: Table,
  { header, isGuess, columns: named }: { header?: Line; isGuess?: boolean; columns: RoomColumns },
  { kind, columns }: ListForm,
): string[] {
  const names = columnNames(table, header).map(quote);
  const taken = ROOM_FIELDS.flatMap(({ id, label }) =>
    hasColumn(columns, id) ? `${label.toLowerCase()} from ${names[columns[id] ?? 0]}` : [],
  );
  const isOfRooms = kind === 'shapes' || kind === 'capacities';
  const inService = kind === 'seats' || kind === 'coordinates' ? columns.inService : null;
  const read = Object.values({
    ...columns,
    inService,
    layout: table.lines.some((line) => LAYOUT.test(cellOf(line, columns, 'layout'))) ? columns.layout : null,
    ...(kind === 'capacities' && { seat: null, label: null }),
  });
  const others = (header?.cells ?? [])
    .map((heading, column) => ({ heading, column, field: lookUp(ROOM_HEADINGS, heading)?.field }))
    .filter(({ column }) => !read.includes(column));
  const saysNo = (column: number): boolean =>
    table.lines.some(({ cells }) => cells[column] && flagIn(cells[column]) === false);
  const unread = others
    .filter(
      ({ heading, column, field }) =>
        field !== 'capacity' &&
        ((isOfRooms ? ABOUT_SEATS : ABOUT_CELLS).test(keyword(heading)) ||
          (ABOUT_USE.test(keyword(heading)) && (!isOfRooms || saysNo(column)))),
    )
    .map(({ heading }) => heading);
  const otherName = others.find(({ field }) => field === 'room');
  const isNamedById = keyword(header?.cells[columns.room ?? -1] ?? '').endsWith('id');
  // A list of seats may be long, and these doubts are not about it.
  const rooms = isOfRooms ? table.lines.filter(({ number }) => number > (header?.number ?? 0)) : [];
  const isNameFound = rooms.length > 2 && !hasColumn(named, 'room') && hasColumn(columns, 'room');
  const couldName = isNameFound
    ? [...(header?.cells ?? []).keys()].filter(
        (column) =>
          column !== columns.room &&
          (column === columns.code || !read.includes(column)) &&
          new Set(rooms.map(({ cells }) => cells[column]).filter(Boolean)).size === rooms.length,
      )
    : [];
  const state = others.find(({ heading }) => STATE.test(keyword(heading)))?.column;
  const states =
    state === undefined
      ? []
      : table.lines.map(({ number, cells }) => ({ number, cells: cells.slice(state, state + 1) }));
  const unused = (isOfRooms ? rooms : states).flatMap(({ cells, number }) => {
    const word = cells.find((cell) => cell.length > 5 && NOT_IN_USE.test(keyword(cell)));
    return word ? `${quote(word)} on line ${number}` : [];
  });
  const cellsIn = (column: number): string[] =>
    rooms.slice(0, HEADER_DEPTH).map(({ cells }) => cells[column] ?? '');
  const fewer =
    kind === 'capacities' && !others.some(({ field }) => field === 'capacity')
      ? others.find(
          ({ column, field }) => !field && couldBeExamShare(cellsIn(column), cellsIn(columns.capacity ?? 0)),
        )
      : undefined;
  return [
    fewer !== undefined &&
      `The capacity was taken from ${names[columns.capacity ?? 0]}. If ${names[fewer.column]} has the seats for an examination, choose that column.`,
    couldName.length > 0 &&
      `No heading says which column names the rooms. They were named after ${names[columns.room ?? 0]}, not ${listed(couldName.map((column) => names[column]))}.`,
    unused.length > 0 &&
      `A ${isOfRooms ? 'room' : 'seat'} may be out of use, going by ${listed(unused)}. All were kept.`,
    kind === 'capacities' &&
      others.some(({ field }) => field === 'capacity') &&
      `Several columns give a number of seats. The capacity was taken from ${names[columns.capacity ?? 0]}.`,
    isOfRooms &&
      isNamedById &&
      otherName !== undefined &&
      `The rooms are named after ${names[columns.room ?? 0]}, not ${quote(otherName.heading)}. Check that this is what stands on their doors.`,
    typeof inService === 'number' &&
      saysNo(inService) &&
      `Seats with a no under ${names[inService]} were put out of service.`,
    !isOfRooms &&
      !hasColumn(columns, 'room') &&
      new Set(table.lines.map((line) => cellOf(line, columns, 'building')).filter(Boolean)).size > 2 &&
      `The seats are in several buildings, and were read as one room. If each is a room, say so above ${names[columns.building ?? 0]}.`,
    !!isGuess && `No heading says which column is which. Check this guess: ${taken.join(', ')}.`,
    unread.length > 0 &&
      `Not read, though it may say more about the seats: ${listed(unread.map(quote))}. Check the rooms against it.`,
  ].filter((doubt) => doubt !== false);
}
