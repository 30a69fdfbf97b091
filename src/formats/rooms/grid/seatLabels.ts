/** A cell's text, read as the label of a seat. */
export interface SeatLabel {
  /** As the seat is to be called: without a mark, and without the ".0" of a number. */
  text: string;
  /** `plain` is a bare number, which may as well be a row's number or a total. */
  family: 'plain' | 'suffixed' | 'coded';
  /** The part that counts along a row. */
  number: number;
  /** What follows the label, such as "(L)" or "*". */
  mark?: string;
  /** Its cell also says who sits there. */
  hasOccupant?: boolean;
  /** For a label such as 3-7 that a spreadsheet took for a date. */
  date?: { month: number; day: number };
}

const LABEL =
  /^(?:\p{L}{1,3}[-./_]?|\p{L}{1,2} |(?:seat|desk|table|platz|place|posto) ?|\p{L}{1,3}[-._]?\d{1,3}[-._ ]?\p{L}[-.]?)?\d{1,4}(?:[-./_]\d{1,3}){0,2}-?\p{L}?$/iu;
const MARKED =
  /^(.{0,14}?\d\p{L}?) ?(\([^()]{1,24}\)|\[[^[\]]{1,24}\]|[*†♿]+|(?<= )(?:[LR]H?|left\S*|right\S*|broken|faulty|x))$/iu;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

function dateIn(text: string): SeatLabel['date'] {
  const [, month, day] = /^\d{4}-(\d\d)-(\d\d)$/.exec(text) ?? [];
  if (month) return { month: Number(month), day: Number(day) };
  const [, first, name, last] = /^(?:(\d\d?)[-. ]+)?([a-z]{3})(?:-(\d\d?))?$/i.exec(text) ?? [];
  const index = MONTHS.indexOf(name?.toLowerCase());
  return index >= 0 && (first ?? last) ? { month: index + 1, day: Number(first ?? last) } : undefined;
}

export function lastNumberIn(text: string): number {
  return Number(/(\d+)\D*$/.exec(text)?.[1]);
}

export function seatLabelIn(cell: string): SeatLabel | undefined {
  if (/^\d{1,4}(?:[.,]0)?$/.test(cell))
    return { text: cell.replace(/[.,]0$/, ''), family: 'plain', number: parseInt(cell) };
  if (cell.length > 40 || !/\d/.test(cell)) return undefined;
  const date = dateIn(cell);
  if (date) return { text: `${date.month}-${date.day}`, family: 'coded', number: date.day, date };
  const [, text, mark] = MARKED.exec(cell.replace(/^\*+(?=\d)/, '')) ?? [cell, cell];
  if (!LABEL.test(text) || /^row/i.test(text)) return undefined;
  const family = /^\d+$/.test(text) ? 'plain' : /^\d+-?\p{L}$/u.test(text) ? 'suffixed' : 'coded';
  return { text, family, number: lastNumberIn(text), mark };
}

export function isLongAsId({ text, date }: SeatLabel): boolean {
  return !date && /(\d\D?){7}/.test(text);
}
