import { SEAT_CODES, SEAT_TYPES } from '../engine/seatTypes';
import type { RequestRoom } from '../engine/types';
import { counted, describeSkipped, nothingRead } from '../formats/messages';
import { isSide, type RoomChoices, type RoomReading } from '../formats/rooms/choices';
import type { Origin } from '../formats/rooms/pointing';
import { readRooms } from '../formats/rooms/readRooms';
import type { Source } from '../formats/source';
import { cleanCell } from '../formats/table/cells';
import type { RoomSheet } from '../workspace/model/interchange';
import { uniqueNames } from '../workspace/model/uniqueNames';

/** Refuses a file with no room in it. */
export async function readSomeRooms(source: Source, choices: RoomChoices): Promise<RoomReading> {
  const reading = await readRooms(source, choices);
  if (reading.rooms.length > 0) return reading;
  throw nothingRead(source, reading, '--sheet, --range and --seat mark out a room; the app lets you point.');
}

export async function roomsCommand(
  source: Source,
  { json, ...choices }: RoomChoices & { json: boolean },
): Promise<string> {
  const reading = await readSomeRooms(source, choices);
  const warnings = [...reading.warnings, ...reading.skipped.map(describeSkipped)];
  if (json) return JSON.stringify({ rooms: requestRooms(reading.rooms), warnings });

  const { front, defaultType } = reading.choices;
  const lines = [
    `${reading.shape}: ${counted(reading.rooms.length, 'room')}`,
    ...(front
      ? [
          `The ${front} ${isSide(front) ? 'side of the drawing' : 'row in the file'} is the front (--front changes this).`,
        ]
      : []),
    ...(defaultType ? [`Seats with no type are ${SEAT_CODES[defaultType]} (--type changes this).`] : []),
    ...reading.rooms.flatMap((room, index) => describeRoom(room, reading.origins[index])),
    ...(warnings.length > 0 ? ['', ...warnings] : []),
  ];
  return lines.join('\n');
}

function requestRooms(rooms: RoomSheet[]): RequestRoom[] {
  const ids = uniqueNames(rooms.map(({ name }) => name));
  return rooms.map(({ rows, labels, outOfService, stepFree }, index) => ({
    id: ids[index],
    rows,
    labels,
    reserved: outOfService,
    stepFree,
  }));
}

function describeRoom({ name, rows, rowLabels, outOfService }: RoomSheet, { box, how }: Origin): string[] {
  const letters = rows.join('');
  const counts = SEAT_TYPES.map((type) => [SEAT_CODES[type], letters.split(type).length - 1] as const);
  const seats = counts.reduce((sum, [, count]) => sum + count, 0);
  const details = [
    ...counts.filter(([, count]) => count > 0).map(([code, count]) => `${count} ${code}`),
    ...(outOfService.length > 0 ? [`${outOfService.length} out of service`] : []),
  ];
  const width = Math.max(0, ...rowLabels.map((label) => label.length));
  return [
    '',
    `${cleanCell(name)}: ${[counted(seats, 'seat'), ...details].join(', ')}`,
    ...(box ? [`  ${how}`] : []),
    ...rows.map((row, index) => `  ${rowLabels[index].padStart(width)}  ${row}`),
  ];
}
