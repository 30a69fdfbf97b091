import { sum } from '../../engine/counts';
import { LIMITS } from '../../engine/limits';
import { refuseOverLimit } from '../messages';
import { fillOf } from './colours';
import {
  type CellLook,
  checkColumn,
  type LineLimit,
  lookCollector,
  MOST_COLUMNS,
  placeOf,
  SIDES,
  type Table,
} from './table';
import { attributesOf, elements } from './xml';

/** What the library leaves out of a sheet. */
export interface SheetExtras {
  looks?: Table['looks'];
  struck?: Table['struck'];
  /** The library leaves an ODS sheet's name escaped. */
  name?: string;
  isHidden?: boolean;
  hiddenLines?: Set<number>;
}

function looksByName(xml: string): {
  looks: Map<string | undefined, CellLook>;
  hidden: Set<string | undefined>;
} {
  const looks = new Map<string | undefined, CellLook>();
  const hidden = new Set<string | undefined>();
  for (const style of elements(xml, 'style')) {
    const { name, 'parent-style-name': parent } = attributesOf(style);
    if (/table:display="false"/.test(style.content)) hidden.add(name);
    const [properties] = elements(style.content, 'table-cell-properties');
    const own = properties ? attributesOf(properties) : {};
    const inherited: CellLook = looks.get(parent) ?? { sides: 0 };
    const hasSide = ([side, bit]: [string, number]): number => {
      const border = own[`border-${side}`] ?? own.border;
      return border === undefined ? inherited.sides & bit : border === 'none' ? 0 : bit;
    };
    const colour = own['background-color'];
    const [text] = elements(style.content, 'text-properties');
    const stroke = text && attributesOf(text)['text-line-through-style'];
    looks.set(name, {
      isStruck: stroke ? stroke !== 'none' : inherited.isStruck,
      fill: colour ? fillOf(colour.slice(1)) : inherited.fill,
      sides: sum(Object.entries(SIDES).map(hasSide)),
    });
  }
  return { looks, hidden };
}

const MOST_LIBRARY_CELLS = 5_000_000;

const repeatsIn = (count: string | undefined): number => Math.max(1, parseInt(count ?? '') || 1);
/** A look that runs on for longer is that of a whole row or column. */
const LONGEST_RUN = LIMITS.cellsInRow;

/**
 * The looks of each sheet. A few bytes can repeat a cell a billion times, so this also holds the workbook
 * to the limits before the library expands it.
 */
export function readOdsExtras(
  file: string,
  content: string,
  styles: string,
  limit: LineLimit,
): SheetExtras[] {
  const { looks, hidden } = looksByName(styles + content);
  const collectLook = lookCollector();
  let filled = 0;
  return Array.from(elements(content, 'table'), (sheet) => {
    const table: Table = { file, sheet: attributesOf(sheet).name, lines: [] };
    const byColumn: (string | undefined)[] = [];
    for (const own of Array.from(elements(sheet.content, 'table-column'), attributesOf)) {
      const count = Math.min(repeatsIn(own['number-columns-repeated']), MOST_COLUMNS - byColumn.length);
      byColumn.push(...Array<string | undefined>(count).fill(own['default-cell-style-name']));
    }
    const hiddenLines = new Set<number>();
    let [line, takesLooks] = [1, true];
    for (const row of elements(sheet.content, 'table-row')) {
      const { 'number-rows-repeated': rowRepeats, visibility = 'visible' } = attributesOf(row);
      const lines = repeatsIn(rowRepeats);
      if (visibility !== 'visible') hiddenLines.add(line);
      let column = 0;
      for (const cell of elements(row.content, '(?:covered-)?table-cell')) {
        const {
          'number-columns-repeated': repeats,
          'style-name': style,
          'value-type': type,
        } = attributesOf(cell);
        const columns = repeatsIn(repeats);
        if (cell.content || type) {
          if (line + lines - 1 > limit.lastLine) limit.refuse(placeOf(table, line));
          checkColumn(table, line, column + columns - 1);
          if ((filled += lines * columns) > MOST_LIBRARY_CELLS)
            refuseOverLimit(placeOf(table, line), MOST_LIBRARY_CELLS, 'cells', 'Save it as .xlsx or CSV');
        }
        for (
          let across = 0;
          takesLooks && lines <= LONGEST_RUN && columns <= LONGEST_RUN && across < columns;
          across++
        ) {
          const look = looks.get(style ?? byColumn[column + across]);
          for (let down = 0; (look?.fill || look?.sides || look?.isStruck) && down < lines; down++)
            takesLooks = collectLook(table, line + down, column + across, look);
        }
        column += columns;
      }
      line += lines;
    }
    const { name, 'style-name': style } = attributesOf(sheet);
    return {
      looks: table.looks,
      struck: table.struck,
      hiddenLines,
      name,
      isHidden: hidden.has(style),
    };
  });
}
