import type { Point, Rect, Size } from './geometry';
import type { Glyph } from './glyphs';

export interface TextStyle {
  size: number;
  fill: string;
  bold?: boolean;
}

/** Text on a glyph, `drop` below its centre. */
export interface Caption extends TextStyle {
  lines: string[];
  drop: number;
}

export const LINE_HEIGHT = 1.08;

/** How far below the centre of a block of text one line's baseline lies. */
export function baselineOf(line: number, lines: number, size: number): number {
  return size * (0.35 + (line - (lines - 1) / 2) * LINE_HEIGHT);
}

/** What a canvas or a sheet of paper must be able to do, in map units. */
export interface Painter {
  rect(rect: Rect, fill: string, radius?: number): void;
  line(from: Point, to: Point, stroke: string, lineWidth: number): void;
  glyph(glyph: Glyph, at: Point, caption?: Caption, turned?: boolean): void;
  /** Centred on `at`, across and down. */
  text(lines: string[], at: Point, style: TextStyle): void;
}

/** Paints the map as seen from the front desk: turned half round, with its text upright. */
export function turned(painter: Painter, { width, height }: Size): Painter {
  const turn = ({ x, y }: Point): Point => ({ x: width - x, y: height - y });
  return {
    rect: (rect, fill, radius) =>
      painter.rect({ ...rect, ...turn({ x: rect.x + rect.width, y: rect.y + rect.height }) }, fill, radius),
    line: (from, to, stroke, lineWidth) => painter.line(turn(from), turn(to), stroke, lineWidth),
    glyph: (glyph, at, caption) =>
      painter.glyph(glyph, turn(at), caption && { ...caption, drop: -caption.drop }, true),
    text: (lines, at, style) => painter.text(lines, turn(at), style),
  };
}
