import type { Request, RequestRoom } from '../../src/engine/types';

const seatsIn = (rooms: RequestRoom[]) =>
  rooms
    .flatMap(({ rows }) => rows)
    .join('')
    .replace(/[.|]/g, '').length;

/** Invented halls of 100 to 700 seats: fan-shaped or square, with two aisles, a third of them with tablet arms. */
export function generatedHalls(seats: number): RequestRoom[] {
  let state = 135;
  const between = (low: number, high: number) =>
    low + ((state = (state * 48271) % 2147483647) % (high - low + 1));
  const rooms: RequestRoom[] = [];
  for (let left = seats; left > 0;) {
    const [depth, side, middle, isFan] = [between(8, 20), between(3, 9), between(7, 17), between(0, 1)];
    const [seat, end] = between(0, 2) === 0 ? 'RL' : 'CC';
    const rows: string[] = [];
    for (let row = 0; row < depth && left > 0; row++) {
      const wing = isFan ? Math.min(side, 2 + (row >> 1)) : side;
      const text = `${seat.repeat(wing).padStart(side, '.')}|${seat.repeat(middle - 1)}${end}|${seat.repeat(wing)}`;
      rows.push(2 * wing + middle <= left ? text : seat.repeat(left));
      left -= 2 * wing + middle;
    }
    rooms.push({ id: `Hall ${rooms.length + 1}`, rows });
  }
  return rooms;
}

/** Both settings are on, so that 60% of the seats can be filled. */
export function loaded(rooms: RequestRoom[], load: number): Request {
  return {
    name: `${seatsIn(rooms)} seats`,
    candidates: Math.round(seatsIn(rooms) * load),
    allowTablet: true,
    allowSingle: true,
    rooms,
  };
}
