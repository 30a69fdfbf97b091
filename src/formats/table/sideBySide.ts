// A long list is often printed as several tables side by side.

import { keyword } from './cells';
import type { Columns } from './headings';
import type { Line } from './table';

/** How far to the right of the first each table stands, from 0, judged by where the headings of the `telling` columns come again. */
export function tableOffsets(header: Line | undefined, telling: (number | null | undefined)[]): number[] {
  const own = telling.filter((column) => typeof column === 'number');
  const headings = header?.cells.map(keyword) ?? [];
  if (own.length === 0 || own.some((column) => !headings[column])) return [0];
  return [...headings.keys()].filter((offset) =>
    own.every((column) => headings[column + offset] === headings[column]),
  );
}

export function doubtsAboutOffsets({ length }: number[]): string[] {
  return length > 1 ? [`${length} tables stand side by side. They were read as one list.`] : [];
}

/** The lines of each table in turn, all moved to where the first one stands. */
export function unfolded(lines: Line[], offsets: number[], columns: Columns<string>): Line[] {
  if (offsets.length === 1) return lines;
  const first = Math.min(...Object.values(columns).filter((column) => typeof column === 'number'));
  return offsets.flatMap((offset, index) =>
    lines.flatMap((line) => {
      const cells = line.cells
        .slice(offset, index + 1 < offsets.length ? offsets[index + 1] + first : undefined)
        .fill('', 0, first);
      return cells.some(Boolean) ? [{ ...line, cells, movedBy: offset }] : [];
    }),
  );
}
