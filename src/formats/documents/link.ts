import { InputError } from '../../engine/inputError';
import { extractSitting } from '../../workspace/merge';
import type { Room, Row, Sitting, Venue, Workspace } from '../../workspace/model';
import { FORMAT_VERSION, restoreWorkspace } from '../../workspace/restore';
import { gunzipText, gzip } from './compression';

// A link is a workspace of one sitting, gzipped, in base64url. Seats are written as columns of letters and
// differences between ids, which compress to a small part of the plain form.

interface PackedRow extends Omit<Row, 'cells'> {
  /** A letter per cell, small where the seat is out of service. */
  cells: string;
  ids: number[];
  labels: (string | 0)[];
}

interface PackedVenue extends Omit<Venue, 'allocated'> {
  allocated: [seatIds: number[], owners: (string | null)[]];
}

interface Packed extends Pick<Workspace, 'exams'> {
  version: number;
  rooms: (Omit<Room, 'rows'> & { rows: PackedRow[] })[];
  sitting: Omit<Sitting, 'venues'> & { venues: PackedVenue[] };
}

function differences(numbers: number[]): number[] {
  return numbers.map((number, index) => number - (numbers[index - 1] ?? 0));
}

function runningSums(steps: number[]): number[] {
  let sum = 0;
  return steps.map((step) => (sum += step));
}

function packRow({ cells, ...row }: Row): PackedRow {
  const seats = cells.filter((seat) => seat !== null);
  return {
    ...row,
    cells: cells.map((seat) => (seat?.outOfService ? seat.type.toLowerCase() : (seat?.type ?? '.'))).join(''),
    ids: differences(seats.map(({ id }) => id)),
    labels: seats.map(({ label }) => label ?? 0),
  };
}

function unpackRow({ cells, ids, labels, ...row }: PackedRow): object {
  const seatIds = runningSums(ids);
  let index = -1;
  const seatOf = (letter: string): object => ({
    id: seatIds[++index],
    type: letter.toUpperCase(),
    ...(labels[index] !== 0 && { label: labels[index] }),
    ...(letter !== letter.toUpperCase() && { outOfService: true }),
  });
  return { ...row, cells: [...cells].map((letter) => (letter === '.' ? null : seatOf(letter))) };
}

function packVenue(venue: Venue): PackedVenue {
  const allocated: PackedVenue['allocated'] = [
    differences(Object.keys(venue.allocated).map(Number)),
    Object.values(venue.allocated),
  ];
  return { ...venue, allocated, reserved: differences(venue.reserved), inUse: differences(venue.inUse) };
}

function unpackVenue({ allocated: [seatIds, owners], ...venue }: PackedVenue): Venue {
  const allocated = Object.fromEntries(runningSums(seatIds).map((seatId, index) => [seatId, owners[index]]));
  return { ...venue, allocated, reserved: runningSums(venue.reserved), inUse: runningSums(venue.inUse) };
}

export async function writeLink(workspace: Workspace, sittingId: string): Promise<string> {
  const { rooms, exams, sittings } = extractSitting(workspace, sittingId);
  const packed: Packed = {
    version: FORMAT_VERSION,
    rooms: rooms.map((room) => ({ ...room, rows: room.rows.map(packRow) })),
    exams,
    sitting: { ...sittings[0], venues: sittings[0].venues.map(packVenue) },
  };
  const bytes = await gzip(new TextEncoder().encode(JSON.stringify(packed)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function readLink(text: string): Promise<Workspace> {
  const { version, content } = await unpack(text).catch(() => {
    throw new InputError(
      'it is cut short or damaged. Mail programs often break long links: ask for it again, and copy all of it.',
    );
  });
  return restoreWorkspace(version, content);
}

async function unpack(text: string): Promise<{ version: number; content?: object }> {
  // A link at the end of a sentence often takes the punctuation with it.
  const base64 = text
    .replace(/[.,;:!?)\]>]+$/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { version, rooms, exams, sitting } = JSON.parse(await gunzipText(bytes)) as Packed;
  if (version !== FORMAT_VERSION) return { version };
  const sittings = [{ ...sitting, venues: sitting.venues.map(unpackVenue) }];
  return {
    version,
    content: { rooms: rooms.map((room) => ({ ...room, rows: room.rows.map(unpackRow) })), exams, sittings },
  };
}
