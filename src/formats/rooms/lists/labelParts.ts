import { ordinalOfLetters } from '../../table/box';
import { shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { widthOf, type Line } from '../../table/table';
import type { RoomColumns } from '../roomWords';
import { ROW_AND_NUMBER } from './seatLine';

const PREFIX = String.raw`(?:(?<prefix>[\p{L}\d][\p{L}\d _-]{0,23}?)[-_./ ])??`;
const FORMS = [
  String.raw`R(?<row>\d{1,3})(?:[-_ ]?[CS]|[-_])(?<number>\d{1,3})`,
  String.raw`(?<row>\p{L}{1,2})[ ./-]?(?<number>\d{1,3})`,
  String.raw`(?<row>[IVX]{3,7})[ ./-](?<number>\d{1,3})`,
  String.raw`第?(?<row>\d{1,3}|[A-Z]) ?[排行열행列] ?第?(?<number>\d{1,3}) ?[座号號列番번열]`,
  String.raw`\((?<row>\d{1,3}), ?(?<number>\d{1,3})\)`,
  String.raw`(?<row>\d{1,3})[-_./](?<number>\d{1,3})`,
  String.raw`(?<row>\d{1,3})-?(?<letter>A?[A-Z])`,
]
  .map((form) => new RegExp(`^${PREFIX}${form}$`, 'iu'))
  // Computer rooms name each machine after its place.
  .concat(/^(?<prefix>[a-z]{1,3}\d{1,3})?r(?<row>\d{1,2})[ps](?<number>\d{1,2})$/i);

interface LabelParts {
  /** A room, or a section of one. */
  prefix: string;
  row: string;
  number: number;
}

/** Where a label says that its seat is: `A1`, `3-7`, `12C`, `R2C5`, `LT1-A1`, `c1r2s5`. */
export function partsOfLabel(label: string): LabelParts | undefined {
  const found = FORMS.map((form) => form.exec(label)?.groups).find(Boolean);
  const number = found?.letter ? ordinalOfLetters(found.letter) : Number(found?.number);
  return found && { prefix: found.prefix ?? '', row: found.row, number };
}

/** Where only labels say where seats are, the same lines with further columns for what they say. */
export function withLabelsParted(
  lines: Line[],
  columns: RoomColumns,
): { lines: Line[]; columns: RoomColumns } {
  if (hasColumn(columns, 'row', 'x', 'y', 'rowIndex')) return { lines, columns };
  const parts = lines.map((line) => partsOfLabel(cellOf(line, columns, 'seat')));
  // A plain A1 needs no parting.
  const isPlain = (each: LabelParts | undefined, index: number): boolean =>
    !each || ROW_AND_NUMBER.test(cellOf(lines[index], columns, 'seat'));
  if (shareOf(parts, Boolean) <= 0.8 || parts.every(isPlain)) return { lines, columns };

  const width = widthOf(lines);
  const namesRooms =
    !hasColumn(columns, 'room') && parts.some((each) => /\p{L}.*\d|^\d{3}/u.test(each?.prefix ?? ''));
  return {
    lines: lines.map((line, index) => {
      const { prefix = '', row = '', number = '' } = parts[index] ?? {};
      const cells = Array.from({ length: width }, (_, column) => line.cells[column] ?? '');
      return { ...line, cells: [...cells, prefix, row, String(number)] };
    }),
    columns: {
      ...columns,
      ...(parts.some((each) => each?.prefix) && { [namesRooms ? 'room' : 'section']: width }),
      row: width + 1,
      seat: width + 2,
      label: columns.label ?? columns.seat,
    },
  };
}
