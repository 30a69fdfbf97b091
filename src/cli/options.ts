import { parseArgs } from 'node:util';
import { InputError } from '../engine/inputError';
import { SEAT_CODES, SEAT_TYPES } from '../engine/seatTypes';
import type { SeatType } from '../engine/types';
import type { Facing } from '../formats/rooms/choices';
import type { Example, Pointing } from '../formats/rooms/pointing';
import { NAME_ORDERS, type NameOrder } from '../formats/roster/choices';
import { isInBox, parseAddress, type Box } from '../formats/table/box';
import { timeIn } from '../formats/timetable/clock';
import { DATE_ORDERS, type DateOrder } from '../formats/timetable/dateParts';
import { PAPER_SIZES, type PaperSize } from '../paper/options';

const OPTIONS = {
  port: { type: 'string' },
  json: { type: 'boolean' },
  encoding: { type: 'string' },
  front: { type: 'string' },
  swap: { type: 'boolean' },
  type: { type: 'string' },
  sheet: { type: 'string' },
  'all-sheets': { type: 'boolean' },
  'skip-struck': { type: 'boolean' },
  range: { type: 'string', multiple: true },
  seat: { type: 'string', multiple: true },
  names: { type: 'string' },
  dates: { type: 'string' },
  morning: { type: 'string' },
  afternoon: { type: 'string' },
  rooms: { type: 'string' },
  seed: { type: 'string' },
  counts: { type: 'string' },
  share: { type: 'boolean' },
  tablet: { type: 'boolean' },
  single: { type: 'boolean' },
  turnaround: { type: 'string' },
  minutes: { type: 'string' },
  'most-per-room': { type: 'string' },
  out: { type: 'string' },
  paper: { type: 'string' },
  day: { type: 'string' },
  font: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const TIMETABLE_OPTIONS = ['json', 'encoding', 'sheet', 'dates', 'morning', 'afternoon'];

export const OPTIONS_OF_COMMAND = new Map<string | undefined, string[]>([
  [undefined, ['port']],
  ['designate', ['json', 'encoding']],
  ['rooms', ['json', 'encoding', 'front', 'swap', 'type', 'sheet', 'range', 'seat']],
  ['roster', ['json', 'encoding', 'sheet', 'all-sheets', 'skip-struck', 'range', 'names']],
  ['assign', ['json', 'encoding', 'sheet', 'names', 'seed']],
  ['print', ['out', 'paper', 'day', 'font']],
  ['timetable', TIMETABLE_OPTIONS],
  [
    'plan',
    [
      ...TIMETABLE_OPTIONS,
      'rooms',
      'counts',
      'share',
      'tablet',
      'single',
      'turnaround',
      'minutes',
      'most-per-room',
      'out',
    ],
  ],
]);

export function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0]);
  }
}

export function pointingsOf(boxes: Box[], seats: string[]): Pointing[] {
  const examples = seats.map((text): Example => {
    const address = parseAddress(text) ?? misuse(`--seat takes a cell, such as C4, not "${text}"`);
    return boxes.some((box) => isInBox(box, address))
      ? { ...address, is: 'seat' }
      : misuse(`--seat ${text} lies in no --range`);
  });
  return boxes.map((box) => ({ box, examples: examples.filter((example) => isInBox(box, example)) }));
}

export function numberOf(
  option: string,
  text: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most)
    misuse(`--${option} takes a number from ${least} to ${most}, not "${text}"`);
  return Number(text);
}

export function dateOrderOf(text: string | undefined): DateOrder | undefined {
  if (text === undefined) return undefined;
  return DATE_ORDERS.find((order) => order === text.toLowerCase()) ?? misuse('--dates takes dmy, mdy or ymd');
}

export function nameOrderOf(text: string | undefined): NameOrder | undefined {
  if (text === undefined) return undefined;
  const orders = Object.keys(NAME_ORDERS) as NameOrder[];
  return orders.find((order) => order === text) ?? misuse(`--names takes one of ${orders.join(', ')}`);
}

export function clockOf(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return timeIn(text) ?? misuse(`--${option} takes a time such as 9:30, not "${text}"`);
}

export function paperSizeOf(text = 'a4'): PaperSize {
  return (
    (Object.keys(PAPER_SIZES) as PaperSize[]).find((name) => name.toLowerCase() === text.toLowerCase()) ??
    misuse('--paper takes a4, a3, letter or legal')
  );
}

export function frontOf(text: string | undefined): Facing['front'] {
  if (text === undefined) return undefined;
  const fronts = ['first', 'last', 'left', 'right'] as const;
  return (
    fronts.find((front) => front === text) ??
    misuse('--front takes first or last, or for a drawing left or right')
  );
}

export function typeOf(text: string | undefined): SeatType | undefined {
  if (text === undefined) return undefined;
  const code = text.toUpperCase();
  return (
    SEAT_TYPES.find((type) => code === type || code === SEAT_CODES[type]) ??
    misuse(`unknown seat type "${text}"`)
  );
}

export function misuse(cause: string): never {
  throw new InputError(`${cause}. See elbowroom --help.`);
}
