import type { End } from '../choices';
import { marksFront } from './gridWords';
import type { SheetCells } from './sheetCells';
import type { SheetGrid } from './weigh';

/** How far from the seats the mark of the front may stand. */
const FRONT_REACH = 8;

/** A line such as "Stage" above or below the seats. The nearer one counts, since another room's may follow. */
export function markedFront(sheet: SheetCells, { box }: SheetGrid): End | undefined {
  const marks = (line: number): boolean => {
    const texts = (sheet.byLine.get(line) ?? [])
      .filter(({ text, column, width }) => text && column + width >= box.left - 2 && column <= box.right + 2)
      .map(({ text }) => text);
    return texts.length > 0 && (marksFront(texts) || texts.some((text) => marksFront([text])));
  };
  for (let distance = 1; distance <= FRONT_REACH; distance++) {
    if (marks(box.top - distance)) return 'first';
    if (marks(box.bottom + distance)) return 'last';
  }
  return undefined;
}
