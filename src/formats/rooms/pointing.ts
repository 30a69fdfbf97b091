import type { SeatType } from '../../engine/types';
import { type Address, type Box, boxAround, boxesMeet, isInBox } from '../table/box';
import type { Facing } from './choices';

/** "Cells like this one are …". */
export interface Example extends Address {
  is: 'seat' | 'floor' | SeatType | 'outOfService' | 'stepFree';
}

/** A room that the user has drawn a box round. */
export interface Pointing {
  sheet?: string;
  box: Box;
  examples: Example[];
}

/** Where a room was read from. */
export interface Origin {
  sheet?: string;
  /** Only for a room that is drawn. */
  box?: Box;
  /** Which reading was taken, in words. */
  how: string;
  /** Another reading came close, or nothing but the cells' look speaks for this one. */
  isGuess?: boolean;
  /** The file says how many seats there are, and nothing of each. */
  isOnlyCapacity?: boolean;
}

export interface KeyedOrigin extends Origin {
  /** The same for as long as the room is read from the same place. */
  key: string;
  /** As it was read. Only where the file leaves that open. */
  facing?: Facing;
}

/** Pointing at a sheet ends the guessing there, so the rooms that were found for sure are first made pointings too. */
function pointingsFrom(
  pointings: Pointing[],
  origins: Origin[],
  sheet: string | undefined,
  keeps: (origin: Origin) => boolean,
): Pointing[] {
  if (pointings.some((each) => each.sheet === sheet)) return pointings;
  return [
    ...pointings,
    ...origins.flatMap((origin) =>
      origin.box && origin.sheet === sheet && keeps(origin) ? [{ sheet, box: origin.box, examples: [] }] : [],
    ),
  ];
}

/** A new box takes the place of those that it meets, and keeps their examples. */
export function withBox(
  pointings: Pointing[],
  origins: Origin[],
  sheet: string | undefined,
  box: Box,
): Pointing[] {
  const all = pointingsFrom(pointings, origins, sheet, ({ isGuess }) => !isGuess);
  const met = all.filter((each) => each.sheet === sheet && boxesMeet(each.box, box));
  const examples = met.flatMap((each) => each.examples).filter((example) => isInBox(box, example));
  return [...all.filter((each) => !met.includes(each)), { sheet, box, examples }];
}

/** An example outside every box stretches the last one to reach it. With no box at all, `whole` is the room. */
export function withExample(
  pointings: Pointing[],
  origins: Origin[],
  sheet: string | undefined,
  example: Example,
  whole: Box,
): Pointing[] {
  const all = pointingsFrom(
    pointings,
    origins,
    sheet,
    ({ isGuess, box }) => !isGuess || (box !== undefined && isInBox(box, example)),
  );
  const here = all.filter((each) => each.sheet === sheet);
  const target = here.find(({ box }) => isInBox(box, example)) ?? here.at(-1);
  if (!target) return [...all, { sheet, box: whole, examples: [example] }];
  const { top, bottom, left, right } = target.box;
  const box = boxAround([{ line: top, column: left }, { line: bottom, column: right }, example]);
  return all.map((each) => (each === target ? { sheet, box, examples: [...each.examples, example] } : each));
}
