import { listed, quote } from '../../messages';
import { addressText, boxText } from '../../table/box';
import { commonest, shareOf } from '../../table/cells';
import { seriesIn } from '../columnSeries';
import { TYPE_CODES } from '../roomWords';
import { stripsOf } from './counting';
import { meaningOfMark, namesPartOfRoom } from './gridWords';
import { FLOOR_MARKS, markIn } from './notations';
import { holesAmong, isBoxedPlan } from './places';
import { isLongAsId } from './seatLabels';
import { isWord, linesIn, type SheetCell, type SheetCells } from './sheetCells';
import { othersAmong, type SheetGrid } from './weigh';

const WIDE_GAP = 4;

const quoted = (cell: SheetCell): string => `${quote(cell.text)} on line ${cell.line}`;

function aboutLabels({ seats }: SheetGrid): (string | false)[] {
  const marked = seats.filter(({ label }) => label?.mark);
  const [known, unknown] = [true, false].map((isKnown) =>
    marked.filter(({ label }) => Boolean(meaningOfMark(label?.mark ?? '')) === isKnown),
  );
  const dated = seats.find(({ label }) => label?.date);
  const isAloneOnTop = seats.length > 1 && seats[0].line !== seats[1].line;
  return [
    known.length > 0 &&
      `marks were read as left-handed, right-handed or out of service: ${listed(known.map(quoted))}`,
    unknown.length > 0 && `these seats have a mark that was not understood: ${listed(unknown.map(quoted))}`,
    dated !== undefined &&
      `a spreadsheet has made dates of labels such as 3-7, first in ${addressText(dated)}. They were turned back, so check them`,
    seats.every(({ line, label }) => line === seats[0].line && label?.family === 'plain') &&
      `it is a single line of numbers, which may only number the columns of a room that was not recognised`,
    seats.every(
      ({ label }) => label && (label.family === 'plain' ? label.number >= 1000 : isLongAsId(label)),
    ) &&
      `numbers such as ${seats[0].text} were kept as the seats' labels. If they are candidates' ids, choose "Remove typed labels" in the room's editor`,
    isAloneOnTop &&
      `${quote(seats[0].text)}, alone on line ${seats[0].line}, was read as a seat. If it is a title, leave it out`,
  ];
}

function aboutLooks(sheet: SheetCells, { seats, box, notation }: SheetGrid): (string | false)[] {
  const usual = commonest(seats.map(({ fill }) => fill));
  const coloured = seats.filter(({ fill }) => fill !== usual);
  const inside = linesIn(sheet, box).flat();
  const empty = inside.filter((cell) => cell.isBoxed && !cell.text && !notation.isSeat(cell));
  const area = (box.bottom - box.top + 1) * (box.right - box.left + 1);
  // Where the whole block has borders, they say nothing.
  const marksSeats =
    notation.kind !== 'look' &&
    shareOf(seats, ({ isBoxed }) => isBoxed) > 0.5 &&
    inside.filter(({ isBoxed }) => isBoxed).length < area;
  return [
    // In a chart, colours tell courses apart, or free seats from taken ones.
    coloured.length > 0 &&
      notation.kind !== 'names' &&
      `the colours of ${listed(coloured.map(addressText))} differ from the rest, and were given no meaning`,
    marksSeats &&
      empty.length > 0 &&
      `${listed(empty.map(addressText))} have a border like the seats but are empty, and were read as floor`,
  ];
}

/** A caption in a wide gap between rows, which may be another room's title. */
function captionWithin(sheet: SheetCells, { seats, box }: SheetGrid): SheetCell | undefined {
  const lines = [...new Set(seats.map(({ line }) => line))];
  const gap = lines.findIndex((line, index) => lines[index + 1] - line > WIDE_GAP * seats[0].height);
  const between = { top: lines[gap] + 1, bottom: lines[gap + 1] - 1, left: box.left - 1, right: box.right };
  return gap < 0
    ? undefined
    : linesIn(sheet, between)
        .flat()
        .find((cell) => isWord(cell) && !namesPartOfRoom(cell.text));
}

/** A single mark beyond a gap at the side, as a legend's sample would be. */
function outliersOf({ seats, notation }: SheetGrid): SheetCell[] {
  const columns = notation.kind === 'labels' ? [] : stripsOf(seats, 'column');
  return [columns, columns.toReversed()].flatMap(([own, next]) =>
    own?.length === 1 && next?.length > 2 && Math.abs(next[0].column - own[0].column) > own[0].width
      ? own
      : [],
  );
}

/** A different word above every column, where a drawing has a title, the front, or columns that are counted. */
export function headingsAbove(sheet: SheetCells, { seats, box }: SheetGrid): string[] {
  const columns = [...new Set(seats.map(({ column }) => column))];
  const isHeading = (text: string): boolean =>
    /\p{L}{2}/u.test(text) && !/^(row|col|seat|bench)[ -]/i.test(text);
  const above = (sheet.byLine.get(box.top - 1) ?? []).filter(({ text }) => text);
  const words = new Set(columns.map((column) => sheet.at(box.top - 1, column)?.text ?? '').filter(isHeading));
  const stems = new Set([...words].map((word) => word.replace(/[\d一二三四五六七八九十]/g, '')));
  const areHeadings =
    stems.size > Math.max(1, 0.7 * columns.length) &&
    !seriesIn([...words]) &&
    ![...words].every(namesPartOfRoom);
  return areHeadings ? above.map(({ text }) => text) : [];
}

/** What may be wrong with a reading. Once the user has pointed at examples, looks are theirs to judge. */
export function doubtsAboutGrid(sheet: SheetCells, grid: SheetGrid, hasExamples: boolean): string[] {
  const { seats, notation, box } = grid;
  const others = othersAmong(sheet, grid, box);
  const marks =
    notation.kind === 'mark'
      ? linesIn(sheet, box)
          .flat()
          .map(markIn)
          .filter((mark) => notation.floor?.includes(mark))
      : [];
  const isMostlyFloor =
    marks.length > 0.8 * seats.length || marks.some((mark) => !FLOOR_MARKS.includes(mark));
  const content =
    notation.kind === 'types'
      ? `seat types (${TYPE_CODES})`
      : notation.kind === 'labels'
        ? notation.name
        : 'like the seats';
  const caption = captionWithin(sheet, grid);
  const holes =
    notation.kind === 'names' && !isBoxedPlan(seats) && seats.every(({ width }) => width === 1)
      ? holesAmong(seats, sheet)
      : [];
  const doubts = [
    ...(notation.kind === 'labels' ? aboutLabels(grid) : []),
    ...(hasExamples
      ? []
      : [
          ...grid.doubts,
          headingsAbove(sheet, grid).length > 0 &&
            `line ${box.top - 1} looks like headings, so this may be a list and no drawing. If so, say which columns hold what`,
          caption !== undefined &&
            `${quoted(caption)} stands between its rows. If another room starts there, draw a box round each`,
          ...outliersOf(grid).map(
            (cell) =>
              `${addressText(cell)} stands apart, and was read as a seat. If it belongs to a legend, draw a box round the room without it`,
          ),
          others.length > 0 &&
            `cells that are not ${content} were read as floor: ${listed([...new Set(others.map(quoted))])}`,
          holes.length > 0 &&
            `the sheet's empty cells among the seats were read as floor: ${listed(holes.map(addressText))}. If they are free seats, click one of them`,
          isMostlyFloor &&
            `${listed([...new Set(marks)].map(quote))} was read as floor, and ${quote(seats[0].text)} as a seat. It may be the other way round, or both may be seats`,
          notation.kind === 'look' &&
            `its seats were taken to be the ${notation.name} in ${boxText(box)}. Check the map`,
          notation.kind === 'types' &&
            seats.every(({ text }) => /^s$/i.test(text)) &&
            'every cell is S, which was read as a separate table with no need for spacing. If S just means "seat", give them another type',
          ...aboutLooks(sheet, grid),
        ]),
  ];
  return doubts.filter((doubt) => doubt !== false);
}
