import { MAP_FONT } from '../../drawing/textWidth';

/** No text on paper is smaller, in points. */
export const SMALLEST_TEXT = 6;
export const LEADING = 1.28;

export interface Type {
  size: number;
  bold?: boolean;
}

const MEASURED_AT = 100;
const rulers = [400, 700].map((weight) => {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  context.font = `${weight} ${MEASURED_AT}px ${MAP_FONT}`;
  return context;
});
const graphemes = new Intl.Segmenter();

export function measure(text: string, { size, bold }: Type): number {
  return (rulers[bold ? 1 : 0].measureText(text).width * size) / MEASURED_AT;
}

/** Breaks at spaces, and inside a word only if it is wider than a line. Past `mostLines`, the last line ends in an ellipsis. */
export function wrap(text: string, width: number, type: Type, mostLines = Infinity): string[] {
  if (measure(text, type) <= width) return [text];
  const pieces = text
    .split(/(?<= )/)
    .flatMap((word) =>
      measure(word.trimEnd(), type) <= width
        ? [word]
        : Array.from(graphemes.segment(word), ({ segment }) => segment),
    );
  const lines = [''];
  for (const piece of pieces) {
    const last = lines.length - 1;
    if (lines[last] === '' || measure((lines[last] + piece).trimEnd(), type) <= width) lines[last] += piece;
    else if (lines.length < mostLines) lines.push(piece);
    else {
      lines[last] = `${[...lines[last]].slice(0, -2).join('')}…`;
      break;
    }
  }
  return lines.map((line) => line.trimEnd());
}
