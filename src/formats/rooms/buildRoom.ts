import { rowLetters, seatLabel } from '../../engine/labels';
import type { SeatType } from '../../engine/types';
import type { RoomSheet } from '../../workspace/model/interchange';
import { uniqueNames } from '../../workspace/model/uniqueNames';
import { listed, quote } from '../messages';
import type { Facing, RoomChoices } from './choices';
import type { DraftRoom, DraftRow, Notes } from './draft';
import { mirrored } from './mirrored';
import { checkLimit } from './roomLimits';

/** Returns a function that fills in drafts, holding each, and all of them together, to the limits. */
export function roomBuilder(
  choices: RoomChoices,
  notes: Notes,
): (draft: DraftRoom, facing: Facing) => RoomSheet {
  const totals = { rooms: 0, seats: 0, cells: 0 };
  return (draft, { front, isMirrored }) => {
    const { place, rows } = draft;
    const seats = rows.reduce(
      (sum, { cells }) => sum + cells.filter(({ type }) => type !== 'floor').length,
      0,
    );
    checkLimit(place, rows.length, 'rows in a room');
    for (const row of rows) checkLimit(place, widthOf(row), 'cells in a row');
    checkLimit(place, seats, 'seats in a room');
    checkLimit(place, ++totals.rooms, 'rooms');
    checkLimit(place, (totals.seats += seats), 'seats in all');
    checkLimit(place, (totals.cells += rows.reduce((sum, row) => sum + widthOf(row), 0)), 'cells in all');

    const isReversed = front === 'last';
    const defaultType = choices.defaultType ?? draft.defaultType ?? 'C';
    const room = fillIn(draft.name, isReversed ? rows.toReversed() : rows, defaultType);
    renameRepeatedLabels(room, notes);
    if (draft.isUpsideDown && isReversed && isMirrored === undefined)
      notes.warnings.push(
        `Room ${quote(room.name)}: the front is drawn at the bottom, and its rows were reversed. If the sheet shows it from above, swap left and right too.`,
      );
    return { ...(isMirrored ? mirrored(room) : room), ...draft.whereabouts };
  };
}

function widthOf({ cells }: DraftRow): number {
  return (cells.at(-1)?.column ?? -1) + 1;
}

function fillIn(name: string, rows: DraftRow[], defaultType: SeatType): RoomSheet {
  const room: RoomSheet = { name, rows: [], rowLabels: [], labels: [], outOfService: [] };
  for (const [index, row] of rows.entries()) {
    const rowLabel = row.label ?? rowLetters(index);
    const letters = Array<string>(widthOf(row)).fill('.');
    const labels = Array<string>(widthOf(row)).fill('');
    for (const {
      column,
      type = defaultType,
      label,
      number,
      aisleAfter,
      outOfService,
      stepFree,
    } of row.cells) {
      letters[column] = (type === 'floor' ? '.' : type) + (aisleAfter ? '|' : '');
      if (type === 'floor') continue;
      labels[column] = label || seatLabel(rowLabel, number || column + 1);
      if (outOfService) room.outOfService.push([index, column]);
      if (stepFree) (room.stepFree ??= []).push([index, column]);
    }
    room.rows.push(letters.join(''));
    room.rowLabels.push(rowLabel);
    room.labels.push(labels);
  }
  return room;
}

function renameRepeatedLabels(room: RoomSheet, notes: Notes): void {
  const given = room.labels.flat().filter(Boolean);
  if (new Set(given).size === given.length) return;
  const unique = uniqueNames(given);
  let next = 0;
  room.labels = room.labels.map((row) => row.map((label) => label && unique[next++]));
  const renamed = unique.filter((label, index) => label !== given[index]);
  notes.warnings.push(
    `Room ${quote(room.name)}: some seats repeat a label, and were renamed ${listed(renamed)}.`,
  );
}
