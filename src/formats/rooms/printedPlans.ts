// A program prints its plan in sentences: "Row 1: Ann, Bo" for a row, or "Row 1, seat 2: Bo" for a seat.

import { shareOf } from '../table/cells';
import { HEADER_DEPTH } from '../table/headings';
import { filledCells, type Line, type Table } from '../table/table';
import { saysRow } from './grid/gridWords';
import type { RoomColumns } from './roomWords';

const LONGEST_LINE = 2_000;
const FEWEST_SEATS = 4;
const ROW_AND_REST =
  /^[-*• ]{0,3}(\p{L}{3,7}:? ?\w{1,3}|第?.{1,2}[排行열행]) ?(?:\([^()]{1,20}\))?(?:(?:[:：]|=>?|->|[-–] |\|) *(.*))?$/u;
const textOf = (line: Line): string => filledCells(line).join(', ').slice(0, LONGEST_LINE);

function occupantsIn(text: string): string[] {
  const boxed = text.match(/\[[^[\]]*\]/g) ?? [];
  if (boxed.length > 1) return boxed.map((box) => box.slice(1, -1).trim() || 'empty');
  const bare = text.replace(/^[[| ]+|[\]| ]+$/g, '');
  const gap = [/\|/, / {2,}/, /,(?![^()]*\))/, / [-–&] /, / (?![^()]*\))/].find((each) => each.test(bare));
  return (gap ? bare.split(gap) : [bare]).map((cell) => cell.replace(/^[,'" ]+|[,'" ]+$/g, ''));
}

/** A row's name, and what follows it on the line. */
function rowOn(line: Line): [name: string, rest?: string] | undefined {
  const [, name = '', rest] = ROW_AND_REST.exec(textOf(line)) ?? [];
  return saysRow(name) ? [name, rest] : undefined;
}

const isOneOccupant = (line: Line): boolean => /^[^\s|,[]+( [^\s|,[]+){0,2}$/.test(textOf(line));

/** The lines that hold the seats of a row whose name stands alone: the next, or a line for each. */
function linesOfSeats(lines: Line[], start: number): Line[] {
  const own: Line[] = [];
  for (let next = start; lines[next] && !rowOn(lines[next]); next++) {
    if (
      own.length > 0 &&
      (lines[next].number > lines[next - 1].number + 1 ||
        !isOneOccupant(lines[next]) ||
        !isOneOccupant(own[0]))
    )
      break;
    own.push(lines[next]);
  }
  return own;
}

/** A cell for a row's name and one for each of its seats. Nothing unless rows are printed so. */
export function splitAfterRowNames(lines: Line[]): Line[] | undefined {
  const cut: Line[] = [];
  let rows = 0;
  // The first row shows how they are all printed. Below the last, a note may follow.
  let hasLineEach: boolean | undefined;
  for (let index = 0; index < lines.length; index++) {
    const [name, rest] = rowOn(lines[index]) ?? [];
    const below =
      name && !rest ? linesOfSeats(lines, index + 1).slice(0, hasLineEach === false ? 1 : undefined) : [];
    if (name) hasLineEach ??= below.length > 1;
    const texts = rest ? [rest] : below.map(textOf);
    if (!name) cut.push(lines[index]);
    else if (texts.length > 0) {
      const seats = hasLineEach && !rest ? texts : occupantsIn(texts[0]);
      cut.push({ number: (below[0] ?? lines[index]).number, cells: [name, ...seats] });
      rows++;
    }
    index += below.length;
  }
  return rows > 1 ? cut : undefined;
}

const valueAfter = (words: string, value: string): RegExp =>
  new RegExp(`(?<!\\p{L})(?:${words})(?: ?(?:no|number)\\b\\.?)?[ :#=]{1,3}(${value})(?![\\p{L}\\d])`, 'giu');
const PARTS = [
  valueAfter('room|hall|classroom|raum|salle|aula|sala|аудитория', '[\\p{L}\\d-]{0,8}\\d\\p{L}?|\\p{L}'),
  valueAfter('row|reihe|rang|fila|fileira|baris|ряд', '\\d{1,3}|[AB]?\\p{L}'),
  valueAfter('bench|table|desk', '\\d{1,3}'),
  valueAfter(
    'seat|col|column|position|platz|sitz|place|asiento|columna|assento|coluna|posto|kursi|kolom|место',
    '\\p{L}{0,2}-?\\d{1,4}|left|middle|right',
  ),
];
const PAIR = /(?:seat|position|desk) ?[([](\d{1,3}) ?(?:,|\]\[) ?(\d{1,3})[)\]]/i;

/** Room, row and seat, if the line speaks of just one seat. */
function seatOn(line: Line): string[] | undefined {
  const text = textOf(line);
  const [rooms, rows, benches, seats] = PARTS.map((part) =>
    Array.from(text.matchAll(part), ([, value]) => value),
  );
  const pair = PAIR.exec(text)?.slice(1);
  const place =
    pair ?? (seats.length > 0 ? [rows[0] ?? benches[0] ?? '', seats[0]] : [rows[0] ?? '', benches[0]]);
  const isOne = seats.length <= 1 && benches.length <= 1 && (seats.length === 0 || !rows[0] || !benches[0]);
  // "Table 2: Ann, Bo" is a row.
  const isSeat = pair || seats.length > 0 || (rows.length > 0 && benches.length > 0);
  return isOne && isSeat ? [rooms[0] ?? '', ...place] : undefined;
}

/** The table as a list of seats, if most of its lines each speak of one. The others stay, since they may name rooms. */
export function printedSeats(table: Table): { table: Table; columns: RoomColumns } | undefined {
  const top = table.lines.slice(0, HEADER_DEPTH).filter((line) => /[\p{L}\d]/u.test(textOf(line)));
  const seats = top.flatMap((line) => [seatOn(line)].filter((seat) => seat !== undefined));
  if (seats.length < Math.max(FEWEST_SEATS, 0.6 * top.length)) return undefined;
  const has = (part: number): boolean => shareOf(seats, (seat) => seat[part] !== '') > 0.5;
  const lines = table.lines.map((line) => {
    const seat = seatOn(line);
    return { ...line, cells: seat ? [textOf(line), ...seat] : [textOf(line)] };
  });
  return {
    table: { ...table, lines },
    columns: { ...(has(0) && { room: 1 }), ...(has(1) && { row: 2 }), seat: 3 },
  };
}
