import { expect, test } from 'vitest';
import { layoutNow, sittingOf } from '../workspace/testing/build';
import { explainSeat } from './explain';
import { hitTest, wholeGeometry } from './geometry';
import { pictureOf } from './picture';

function draw(request, afterCommit = false) {
  const { workspace, ref } = sittingOf(request);
  const [room] = layoutNow(workspace, ref).rooms;
  const picture = pictureOf(room, 0, afterCommit);
  return {
    seats: picture.seats,
    explain: (index) => explainSeat(room, picture, index),
    geometry: wholeGeometry(room.room),
  };
}

test('crammed pairs are linked and flagged; a pair across an aisle is neither', () => {
  const { seats } = draw({ candidates: 5, rooms: [{ id: 'A', rows: ['CCCCC|C'], cramLimit: 1 }] });
  expect(seats.map(({ linked }) => linked)).toEqual([true, false, false, true, false, false]);
  expect(seats.map(({ flagged }) => flagged)).toEqual([true, true, false, true, true, false]);
});

test('allowed pairs are linked but not flagged', () => {
  const { seats } = draw({ candidates: 2, allowSingle: true, rooms: [{ id: 'A', rows: ['CC'] }] });
  expect(seats.map(({ linked, flagged }) => [linked, flagged])).toEqual([
    [true, false],
    [false, false],
  ]);
});

test('each state is told apart, and each seat explains itself', () => {
  const room = { id: 'A', rows: ['CCCCC|RL'], inUse: [[0, 0]], reserved: [[0, 3]], unallocated: [[0, 4]] };
  const { seats, explain } = draw({ candidates: 2, rooms: [room] }, true);
  expect(seats.map(({ state }) => state)).toEqual([
    'inUse',
    'unused',
    'new',
    'reserved',
    'unallocated',
    'unused',
    'unused',
  ]);
  expect(explain(1)).toBe('A2, fixed table: unused. It gives the next candidate elbow room.');
  expect(explain(5)).toBe('A6, right-handed tablet: unused. Tablet seats are not allowed.');
  expect(explain(6)).toBe(
    'A7, left-handed tablet: unused. Used only when cramming has filled every other seat.',
  );
});

test('an aisle in one row widens every row, and each cell is found at its own centre', () => {
  const { geometry } = draw({ candidates: 0, rooms: [{ id: 'A', rows: ['CC|CC', 'CCCC'] }] });
  expect(geometry.x(1) - geometry.x(0)).toBeCloseTo(1);
  expect(geometry.x(2) - geometry.x(1)).toBeGreaterThan(1.4);
  for (const row of [0, 1]) {
    for (const column of [0, 1, 2, 3])
      expect(hitTest(geometry, { x: geometry.x(column), y: geometry.y(row) }).cell).toEqual([row, column]);
  }
});
