import type { PlacedSeat } from './roomViews';

/**
 * Deals paper versions, from 0, to a room's seats (front row first), and returns them by seat id.
 * The nearest neighbours in a row always differ. A seat differs from the one directly in front
 * always with three or four versions, and with two as often as the rows allow.
 */
export function dealVersions(seats: readonly PlacedSeat[], versions: number): Map<number, number> {
  const rows: PlacedSeat[][] = [];
  for (const seat of seats) (rows[seat.row] ??= []).push(seat);
  const dealt = new Map<number, number>();
  const used = Array<number>(versions).fill(0);
  /** The nearest seat so far in each column. */
  const ahead = new Map<number, { row: number; version: number }>();
  // A clash with the next row outweighs any number of clashes across an empty seat.
  const clash = ({ row, column }: PlacedSeat, version: number): number => {
    const front = ahead.get(column);
    return front?.version !== version ? 0 : front.row === row - 1 ? 1000 : 1;
  };

  for (const row of rows.filter(Boolean)) {
    let line: number[] = [];
    if (versions === 2) {
      // Two versions must alternate, so only the row's first is a choice.
      const [even, odd] = [0, 1].map((first) =>
        row.reduce((sum, seat, turn) => sum + clash(seat, (first + turn) % 2), 0),
      );
      const first = even === odd ? Number(used[1] < used[0]) : Number(odd < even);
      line = row.map((_, turn) => (first + turn) % 2);
      for (const version of line) used[version]++;
    } else {
      for (const seat of row) {
        const allowed = [...used.keys()].filter((version) => version !== line.at(-1));
        const [best] = allowed.sort((a, b) => clash(seat, a) - clash(seat, b) || used[a] - used[b]);
        line.push(best);
        used[best]++;
      }
    }
    row.forEach((seat, turn) => {
      dealt.set(seat.id, line[turn]);
      ahead.set(seat.column, { row: seat.row, version: line[turn] });
    });
  }
  return dealt;
}
