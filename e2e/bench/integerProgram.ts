import { benchesOf } from '../../src/engine/testing/oracle';
import type { Position, RequestRoom } from '../../src/engine/types';

/** A room's least-compromise layout as one integer program in LP format, weighted as tal, bothSided, pairs, tar. */
export function integerProgram(room: RequestRoom, count: number): string {
  const benches = benchesOf(room);
  const base = benches.flat().length + 1;
  const name = ({ row, column }) => `x_${row}_${column}`;
  const costs: string[] = [];
  const rules: string[] = [];
  for (const bench of benches) {
    bench.forEach((seat, index) => {
      costs.push(`${{ R: 1, L: base ** 3 }[seat.type] ?? 0} ${name(seat)}`);
      for (const length of [2, 3]) {
        const window = bench.slice(index, index + length);
        if (window.length < length) continue;
        const full = `run${length}_${name(seat)}`;
        costs.push(`${base ** (length - 1)} ${full}`);
        rules.push(`${window.map(name).join(' + ')} - ${full} <= ${length - 1}`);
      }
    });
  }
  const seats = benches.flat().map(name);
  return [
    'Minimize',
    costs.join(' + '),
    'Subject To',
    ...rules,
    `${seats.join(' + ')} = ${count}`,
    'Binary',
    ...seats,
    'End',
  ].join('\n');
}

export function seatsOfSolution(columns: Record<string, { Primal: number }>): Position[] {
  const taken = Object.keys(columns).filter((name) => name.startsWith('x_') && columns[name].Primal > 0.5);
  return taken.map((name) => name.split('_').slice(1).map(Number) as Position);
}
