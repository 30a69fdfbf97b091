import { describe, expect, test } from 'vitest';
import { designate } from './designate';
import cases from './fixtures/conformance.json';
import { benchesOf, recount } from './testing/oracle';
import { hasRealRooms, readRealRooms } from './testing/shared';

function expectAnswer(request, expected) {
  const result = designate(request);
  expect(result).toMatchObject(expected);
  result.rooms.forEach(({ seats, count, compromises }, index) => {
    const benches = benchesOf(request.rooms[index]);
    expect(seats).toHaveLength(count);
    expect(recount(benches, seats)).toEqual({ count, compromises });
    for (const seat of benches.flat()) if (seat.inUse) expect(seats).toContainEqual([seat.row, seat.column]);
  });
}

test.each(cases)('conformance: $name', ({ request, expected }) => expectAnswer(request, expected));

describe.skipIf(!hasRealRooms)('real halls', () => {
  test.each(['all-halls.json', 'chemnitz-final.json', 'columbia-midterm.json', 'graz-crammed.json'])(
    '%s',
    (name) => expectAnswer(readRealRooms(name), readRealRooms('expected.json')[name]),
  );
});
