import { groupBy } from '../../../engine/groupBy';
import { seatLabel } from '../../../engine/labels';
import { keyword } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import type { RoomColumns } from '../roomWords';
import type { SeatLine } from './seatLine';

/**
 * Sections that each number their rows and seats afresh stand side by side, in the order of their numbers or else of the file, with an aisle between.
 * Where no two sections have a seat in the same place, the numbers already say where each is.
 */
export function withSectionsApart(seats: SeatLine[], columns: RoomColumns): SeatLine[] {
  const sectionOf = ({ line }: SeatLine): string => keyword(cellOf(line, columns, 'section'));
  if (!hasColumn(columns, 'section') || hasColumn(columns, 'x')) return seats;
  const places = groupBy(seats, ({ row, across }) => `${row.toLowerCase()} ${across}`);
  if (![...places.values()].some((alike) => new Set(alike.map(sectionOf)).size > 1)) return seats;

  const sections = [...groupBy(seats, sectionOf)];
  const areNumbered = sections.every(([name]) => /^\d+$/.test(name));
  if (areNumbered) sections.sort(([a], [b]) => Number(a) - Number(b));
  let start = 1;
  return sections.flatMap(([, own], index) => {
    const section = cellOf(own[0].line, columns, 'section');
    const numbers = own.map(({ across = 1 }) => across).sort((a, b) => a - b);
    const [lowest, highest] = [numbers[0], numbers[numbers.length - 1]];
    const shift = start - lowest;
    start += highest - lowest + 1;
    return own.map((seat) => ({
      ...seat,
      across: seat.across === undefined ? undefined : seat.across + shift,
      cell: {
        ...seat.cell,
        label:
          cellOf(seat.line, columns, 'label') ||
          (areNumbered && !seat.cell.label
            ? `${seatLabel(seat.row, section)}-${seat.cell.number}`
            : `${section} ${seat.cell.label ?? seatLabel(seat.row, seat.cell.number ?? '')}`.trim()),
        aisleAfter: seat.cell.aisleAfter || (seat.across === highest && index < sections.length - 1),
      },
    }));
  });
}
