import { numberIn, mentionsTotal } from '../../table/cells';
import { cellOf } from '../../table/headings';
import { filledCells, type Line } from '../../table/table';
import type { RoomColumns } from '../roomWords';

/**
 * In a list of rooms, the lines whose capacity adds up those above, in any language. Two rooms may come to a third
 * by chance, so a total must also leave cells empty that they fill, or have a word for it.
 */
export function sumLines(lines: Line[], columns: RoomColumns): Set<Line> {
  const found = new Set<Line>();
  const [part, whole] = [
    { rooms: 0, seats: 0 },
    { rooms: 0, seats: 0 },
  ];
  let sparsest = Infinity;
  for (const line of lines) {
    const seats = numberIn(cellOf(line, columns, 'capacity'));
    if (!seats) continue;
    const cells = filledCells(line);
    const hasWord = cells.some(mentionsTotal);
    const addsUp = [part, whole].some((sum) => sum.seats === seats && (sum.rooms > 1 || hasWord));
    if (addsUp && (hasWord || cells.length < sparsest)) {
      found.add(line);
      Object.assign(part, { rooms: 0, seats: 0 });
      continue;
    }
    sparsest = Math.min(sparsest, cells.length);
    for (const sum of [part, whole]) Object.assign(sum, { rooms: sum.rooms + 1, seats: sum.seats + seats });
  }
  return found;
}
