import { groupBy } from '../../../engine/groupBy';
import { shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { widthOf, type Line } from '../../table/table';
import type { Whereabouts } from '../draft';
import type { RoomColumns } from '../roomWords';

const MANY_ROOMS = 5;
const BARE_NUMBER = /^\d+(?:[.-]\d+)?\p{L}?$/u;
const DOOR_SIGN = /^(?=.*(\p{L}|\d{3}))[\p{L}\d ./-]{2,30}$/u;

/** A room's building and campus, from the first of its lines that gives each. */
export function whereaboutsOn(lines: Line[], columns: RoomColumns): Whereabouts {
  const found: Whereabouts = {};
  for (const field of ['building', 'campus'] as const) {
    const line = hasColumn(columns, field) && lines.find((each) => cellOf(each, columns, field));
    if (line) found[field] = cellOf(line, columns, field);
  }
  return found;
}

/** 1, 2, 4, 5: a database's own keys, which stand on no door. */
function areKeys(cells: string[]): boolean {
  return shareOf(cells, (cell) => /^[1-9]\d?$/.test(cell) || /^[\da-f-]{24,}$/i.test(cell)) > 0.7;
}

/** Than `ids`. Keys may also count on from 101, which shows beside codes such as CL-201. */
export function areBetterNames(names: string[], ids: string[]): boolean {
  const countOn = ids.length >= MANY_ROOMS && ids.every((id, index) => Number(id) === Number(ids[0]) + index);
  const areCodes = new Set(names.filter((name) => /\p{L}.*\d{3}/u.test(name))).size === ids.length;
  return (areKeys(ids) || (countOn && areCodes)) && !areKeys(names);
}

/** In a line per room, the "name" may be the same for many, such as "Classroom", where the code stands on the door. */
export function isCodeTheName(lines: Line[], columns: RoomColumns): boolean {
  if (!hasColumn(columns, 'room') || !hasColumn(columns, 'capacity', 'rows')) return false;
  if (hasColumn(columns, 'row', 'seat', 'label', 'section', 'x')) return false;
  const codes = lines.map((line) => cellOf(line, columns, 'code'));
  return (
    new Set(lines.map(roomNamer(lines, columns))).size <= lines.length / 2 &&
    new Set(codes).size === lines.length &&
    shareOf(codes, (code) => /^\p{L}{0,4}[ .-]?\d{3}\p{L}?$/u.test(code)) > 0.8
  );
}

/** With no heading for it: the code, or the first other column that has something different on most lines. */
function likeliestNames(lines: Line[], columns: RoomColumns): number | undefined {
  const known = new Set(Object.values(columns));
  const cellsIn = (column: number): string[] => lines.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  const varied = [...Array(lines.length < 2 ? 0 : widthOf(lines)).keys()].filter(
    (column) => !known.has(column) && new Set(cellsIn(column)).size > lines.length * 0.8,
  );
  const first: number | undefined = columns.code ?? varied[0];
  if (first === undefined || !areKeys(cellsIn(first))) return first;
  const isOnDoors = (column: number): boolean =>
    shareOf(cellsIn(column), (cell) => DOOR_SIGN.test(cell)) > 0.8 && !areKeys(cellsIn(column));
  return varied.find((column) => column === first + 1 && isOnDoors(column)) ?? first;
}

/** For a line per room. Where the user has given the room no column, it keeps none. */
export function withNamesFound(lines: Line[], columns: RoomColumns): RoomColumns {
  return {
    ...columns,
    ...(columns.room === undefined && { room: likeliestNames(lines, columns) }),
    ...(!hasColumn(columns, 'building') &&
      hasColumn(columns, 'section') && { building: columns.section, section: null }),
  };
}

/** The name of a line's room. Its building goes in front of a name that is a bare number, or that another building has too. */
export function roomNamer(lines: Line[], columns: RoomColumns): (line: Line) => string {
  const nameOn = (line: Line): string => cellOf(line, columns, 'room').replace(/^(\d+)[.,]0$/, '$1');
  const buildingOn = (line: Line): string => cellOf(line, columns, 'building');
  const alike = hasColumn(columns, 'building') ? groupBy(lines, (line) => nameOn(line).toLowerCase()) : [];
  const shared = new Set(
    [...alike]
      .filter(([, own]) => new Set(own.map(buildingOn).filter(Boolean)).size > 1)
      .map(([name]) => name),
  );
  return (line) => {
    const name = nameOn(line);
    return name && (BARE_NUMBER.test(name) || shared.has(name.toLowerCase()))
      ? `${buildingOn(line)} ${name}`.trim()
      : name;
  };
}
