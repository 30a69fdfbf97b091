// A web page may draw its seats as boxes, and say what they are only by their class: <div class="seat">.

import { cleanCell } from '../cells';
import { cellCollector, filledCells, type LineLimit, type Table } from '../table';
import { HEADING, walkPage } from './walkPage';

/** The first of these that a page has enough of are its seats. A desk may hold several. */
const SEAT_CLASSES = [
  /^(seat|chair|asiento|sitz|platz|siege|posto|assento|kursi|koltuk)([-_]?(item|box|cell|card))?$/i,
  /^(desk|pupitre|carteira)([-_]?(item|box|cell|card))?$/i,
];
const ROW_CLASS = /^(seats?[-_]?|desk[-_]?)?(row|fila|reihe|rang)\d*$/i;
const GAP_CLASS = /^(aisle|gap|spacer?|walkway|pasillo|gang)$/i;
const LEGEND_CLASS = /legend|showcase/i;
const LABEL = /^\p{L}{0,2}-?\d{1,3}$/u;
const FEWEST_SEATS = 4;

interface Element {
  name: string;
  classes: string[];
  text: string;
  parent?: Element;
  /** The nearest element that is called a row, if there is one. */
  row?: Element;
  /** Of a table's row: how many of its cells have begun. */
  cells: number;
  /** In a table's row. */
  column?: number;
  isInLegend: boolean;
}

const hasClass = ({ classes }: Element, pattern: RegExp): boolean =>
  classes.some((each) => pattern.test(each));
const isTitle = ({ name }: Element): boolean => HEADING.test(name);

/** The titles, seats and gaps of a page, in its order. */
function partsOf(file: string, page: string): Element[] {
  const parts: Element[] = [];
  const open: Element[] = [];
  const reading: Element[] = [];
  walkPage(file, page, {
    open(name, attributes) {
      const parent = open.at(-1);
      const classes = (attributes.class ?? '').split(/\s+/);
      const element: Element = { ...parent, name, classes, text: '', parent, cells: 0, isInLegend: false };
      if (parent?.name === 'tr') element.column = parent.cells++;
      if (name === 'tr' || hasClass(element, ROW_CLASS))
        Object.assign(element, { row: element, column: undefined });
      element.isInLegend = !!parent?.isInLegend || hasClass(element, LEGEND_CLASS);
      open.push(element);
      if (
        !element.isInLegend &&
        (isTitle(element) || [...SEAT_CLASSES, GAP_CLASS].some((each) => hasClass(element, each)))
      ) {
        parts.push(element);
        reading.push(element);
      }
    },
    text(text) {
      if (reading.length > 0) reading[reading.length - 1].text += text;
    },
    close() {
      if (open.pop() === reading.at(-1)) reading.pop();
    },
  });
  return parts;
}

/** A line for each title and each row. Nothing if the page has no such seats. */
export function tableOfPageSeats(file: string, page: string, limit: LineLimit): Table | undefined {
  const parts = partsOf(file, page);
  const found = SEAT_CLASSES.map((pattern) => parts.filter((part) => hasClass(part, pattern))).find(
    ({ length }) => length >= FEWEST_SEATS,
  );
  if (!found) return undefined;
  const seats = new Set(found);
  const textOf = ({ text }: Element): string => cleanCell(text.replace(/\s+/g, ' '));
  const areLabelled = found.every((seat) => LABEL.test(textOf(seat)));
  // A row that holds every seat is only the page's layout.
  const hasRows = new Set(found.map(({ row }) => row)).size > 1;
  const gridWidth = Number(/grid-template-columns: ?repeat\((\d{1,2})/.exec(page)?.[1] ?? Infinity);
  const isOneGrid = !hasRows && found.every(({ parent }) => parent === found[0].parent);

  const table: Table = { file, lines: [] };
  const collect = cellCollector(limit);
  let [line, column] = [0, 0];
  let row: Element | undefined;
  for (const part of parts) {
    const own = (hasRows && part.row) || part.parent;
    if (isTitle(part) && !(hasRows && part.row?.name !== 'tr' && part.row)) {
      collect(table, ++line, 0, textOf(part));
      if (column === 0) table.title = textOf(part);
      row = undefined;
    } else if (seats.has(part) || (hasClass(part, GAP_CLASS) && own === row)) {
      if (own !== row || (isOneGrid && column === gridWidth)) [line, column, row] = [line + 1, 0, own];
      column = Math.max(column, part.column ?? 0);
      if (seats.has(part)) collect(table, line, column, areLabelled ? textOf(part) : 'seat');
      column++;
    }
  }
  // A list may have a column of that class.
  return table.lines.some((each) => filledCells(each).length > 1) ? table : undefined;
}
