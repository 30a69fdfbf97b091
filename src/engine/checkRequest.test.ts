import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designate } from './designate';
import { InputError } from './inputError';

const withRoom = (room) => ({ candidates: 1, rooms: [{ id: 'North', rows: ['CC.C'], ...room }] });
const many = (length, rows) => ({
  candidates: 1,
  rooms: Array.from({ length }, (_, id) => ({ id: `${id}`, rows })),
});

test.each([
  [null, /request: expected an object, but found null/],
  [{ rooms: [] }, /candidates: expected a whole number.*nothing/],
  [{ candidates: -1, rooms: [] }, /candidates.*-1/],
  [{ candidates: 1.5, rooms: [] }, /candidates.*1\.5/],
  [{ candidates: '6', rooms: [] }, /candidates.*"6"/],
  [{ candidates: 1, rooms: [], allowTablet: 'yes' }, /allowTablet: expected true or false/],
  [{ candidates: 1, rooms: [], arrangement: 'back' }, /arrangement.*spread, alternateRows, front/],
  [{ candidates: 1, rooms: [], colour: 1 }, /unknown key "colour"/],
  [withRoom({ cramlimit: 2 }), /"North".*unknown key "cramlimit".*"cramLimit"/],
  [withRoom({ cramLimit: NaN }), /"North".*cramLimit.*NaN/],
  [withRoom({ rows: ['CC', 'CXC'] }), /"North".*rows\[1\]: unknown letter "X" at character 2/],
  [withRoom({ inUse: [[0, 2]] }), /inUse\[0\]: there is no seat at \[0, 2\]/],
  [withRoom({ reserved: [[4, 0]] }), /reserved\[0\]: there is no seat at \[4, 0\]/],
  [withRoom({ unallocated: [[0]] }), /unallocated\[0\]: expected \[row, column\]/],
  [withRoom({ labels: [['1', '2', '', '1']] }), /labels\[0\]\[3\]: duplicate label "1"/],
  [withRoom({ labels: [['1', '2', '3']] }), /3 labels for 4 cells/],
  [withRoom({ labels: [['1', '2', '3', '4']] }), /"3" labels a cell with no seat/],
  [withRoom({ labels: [['1', '', '', '4']] }), /has no label/],
  [
    { candidates: 1, rooms: [...withRoom({}).rooms, ...withRoom({}).rooms] },
    /"North" \(rooms\[1\]\): duplicate id/,
  ],
  [withRoom({ rows: Array(501).fill('C') }), /500 rows in a room/],
  [withRoom({ rows: ['C'.repeat(501)] }), /500 cells in a row/],
  [withRoom({ rows: Array(41).fill('C'.repeat(500)) }), /20,000 seats in a room/],
  [many(2001, ['C']), /2,000 rooms in a request/],
  [many(26, Array(40).fill('C'.repeat(500))), /500,000 seats in a request/],
])('refusal %#', (request, message) => expect(() => designate(request)).toThrow(message));

test('a request exactly at the limits is accepted', () => {
  expect(designate(many(25, Array(40).fill('C'.repeat(500)))).shortfall).toBe(0);
  expect(designate(many(2000, ['C'])).shortfall).toBe(0);
});

test('any value in any field gives a result or an InputError', () => {
  const keys = fc.constantFrom('id', 'rows', 'labels', 'cramLimit', 'inUse', 'reserved');
  fc.assert(
    fc.property(keys, fc.anything({ withSparseArray: true, withNullPrototype: true }), (key, value) => {
      try {
        designate(withRoom({ [key]: value }));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 7, numRuns: 1000 },
  );
});
