// A printed table lines its cells up below their headings, where a long one may leave only a single space.

import { shareOf } from '../cells';
import { HEADER_DEPTH } from '../headings';

const HEADING = /\S+( \S+)*/g;

/** Cuts a line where each heading begins, if the lines below the headings have a space just before. A caption stays whole. */
export function fixedWidthCutter(
  texts: string[],
  isHeading: (cell: string) => boolean,
): ((text: string) => string[]) | undefined {
  const headingsIn = (text: string): RegExpExecArray[] => [...text.matchAll(HEADING)];
  const at = texts.findIndex(
    (text) => headingsIn(text).filter(([word]) => word.length > 1 && isHeading(word)).length > 1,
  );
  const starts = headingsIn(texts[at] ?? '').map(({ index }) => index);
  const fits = (text: string): boolean =>
    text.length > starts[1] &&
    text.includes('  ') &&
    starts.every((start) => (text[start - 1] ?? ' ') === ' ');
  const below = texts.slice(at + 1, HEADER_DEPTH);
  if (at < 0 || below.length < 2 || shareOf(below, fits) < 0.7) return undefined;
  return (text) => (fits(text) ? starts.map((start, index) => text.slice(start, starts[index + 1])) : [text]);
}
