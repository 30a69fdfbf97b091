import { groupBy } from '../../engine/groupBy';
import { inReadingOrder, addressText, boxText } from '../table/box';
import { rawWorkbook } from './sources';

export interface DrawnCell {
  line: number;
  column: number;
  text?: string;
  /** 1 has a border, 2 a yellow fill, 3 a green one, 4 is a date, and 5 is struck through. */
  style?: number;
  width?: number;
  height?: number;
}

const STYLES = `<fonts><font><strike val="0"/></font><font><strike/></font></fonts><fills><fill/>${['FFFF00', '00B050'].map((rgb) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${rgb}"/></patternFill></fill>`).join('')}</fills>
<borders><border/><border>${['left', 'right', 'top', 'bottom'].map((side) => `<${side} style="thin"/>`).join('')}</border></borders>
<cellXfs><xf/><xf borderId="1"/><xf fillId="1"/><xf fillId="2"/><xf numFmtId="16" fontId="0"/><xf fontId="1"/></cellXfs>`;

const STYLE_OF_SIGN: Record<string, number> = { '[': 1, '~': 2, '^': 3, '%': 5 };

/** A workbook of one sheet, with borders, fills and merges. */
export function drawnWorkbook(cells: DrawnCell[]) {
  const sorted = cells.toSorted(inReadingOrder);
  const rows = [...groupBy(sorted, ({ line }) => line)].map(([line, row]) => {
    const xml = row.map((cell) => {
      const content =
        cell.style === 4 ? `><v>${cell.text}</v>` : ` t="inlineStr"><is><t>${cell.text ?? ''}</t></is>`;
      return `<c r="${addressText(cell)}" s="${cell.style ?? 0}"${content}</c>`;
    });
    return `<row r="${line}">${xml.join('')}</row>`;
  });
  const merges = cells
    .filter(({ width = 1, height = 1 }) => width * height > 1)
    .map(
      ({ line, column, width = 1, height = 1 }) =>
        `<mergeCell ref="${boxText({ top: line, left: column, bottom: line + height - 1, right: column + width - 1 })}"/>`,
    );
  return rawWorkbook({ Plan: rows.join('') + merges.join('') }, { 'xl/styles.xml': STYLES });
}

/** Cells from lines of text, parted by commas. `[` in front gives a border, `~` a yellow fill, `^` a green one, and `%` strikes it through. */
export function sketched(...lines: string[]) {
  return drawnWorkbook(
    lines.flatMap((text, index) =>
      text.split(',').flatMap((cell, column) =>
        cell
          ? [
              {
                line: index + 1,
                column,
                text: cell.replace(/^[[~^%]/, ''),
                style: STYLE_OF_SIGN[cell[0]],
              },
            ]
          : [],
      ),
    ),
  );
}
