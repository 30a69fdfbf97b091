import fc from 'fast-check';
import type { Position, Request, RequestRoom } from '../types';

export function arbitraryRoom(
  maxRows: number,
  maxLength: number,
  letters = 'CCCCCCTRRRLSI.|',
): fc.Arbitrary<RequestRoom> {
  const row = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
  return fc.array(row, { minLength: 1, maxLength: maxRows }).chain((rows) => {
    const seats = rows.flatMap((text, r) =>
      [...text.replaceAll('|', '')].flatMap((letter, c): Position[] => (letter === '.' ? [] : [[r, c]])),
    );
    const some = (most: number) => fc.subarray(seats, { maxLength: Math.min(most, seats.length) });
    return fc.record({
      id: fc.constant('A'),
      rows: fc.constant(rows),
      cramLimit: fc.constantFrom(0, 1, 2, 99),
      inUse: some(3),
      reserved: some(1),
      unallocated: some(1),
    });
  });
}

export function arbitraryRequest(
  room: fc.Arbitrary<RequestRoom>,
  maxRooms: number,
  maxCandidates: number,
): fc.Arbitrary<Request> {
  return fc.record({
    candidates: fc.nat(maxCandidates),
    allowTablet: fc.boolean(),
    allowSingle: fc.boolean(),
    arrangement: fc.constantFrom('spread', 'alternateRows', 'front'),
    rooms: fc
      .array(room, { minLength: 1, maxLength: maxRooms })
      .map((rooms) => rooms.map((each, index) => ({ ...each, id: `Room ${index}` }))),
  });
}
