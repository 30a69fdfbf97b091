import type { Point } from '../../drawing/geometry';
import { type Glyph, GLYPH_REACH, type Ink } from '../../drawing/glyphs';
import { baselineOf, type Painter } from '../../drawing/painter';
import { MAP_FONT } from '../../drawing/textWidth';

/** Where the map lies on the screen: its origin in pixels, and pixels per map unit. */
export interface Placement extends Point {
  scale: number;
}

/** Below this many pixels a seat is a plain square. */
const SMALLEST_SPRITE = 5;
const SCALES_KEPT = 16;

const spritesByScale = new Map<number, Map<Glyph, HTMLCanvasElement>>();

function spritesAt(scale: number): Map<Glyph, HTMLCanvasElement> {
  const sprites = spritesByScale.get(scale) ?? new Map();
  spritesByScale.delete(scale);
  spritesByScale.set(scale, sprites);
  if (spritesByScale.size > SCALES_KEPT) spritesByScale.delete([...spritesByScale.keys()][0]);
  return sprites;
}

function apply(
  context: CanvasRenderingContext2D,
  path: Path2D,
  { fill, stroke, lineWidth = 0 }: Ink,
  scale: number,
): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill(path);
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = Math.max(lineWidth, 0.8 / scale);
    context.stroke(path);
  }
}

function drawSprite(glyph: Glyph, scale: number, reach: number): HTMLCanvasElement {
  const sprite = document.createElement('canvas');
  sprite.width = sprite.height = 2 * reach;
  const context = sprite.getContext('2d');
  if (!context) return sprite;
  context.setTransform(scale, 0, 0, scale, reach, reach);
  context.lineJoin = 'round';
  for (const { path, ...ink } of glyph) apply(context, new Path2D(path), ink, scale);
  return sprite;
}

/**
 * Paints in device pixels. Each glyph is drawn once per scale and then stamped on whole pixels, which is sharp,
 * and several times faster than filling a path for each seat.
 */
export function canvasPainter(
  context: CanvasRenderingContext2D,
  placement: Placement,
  pixelRatio: number,
): Painter {
  const scale = placement.scale * pixelRatio;
  const left = Math.round(placement.x * pixelRatio);
  const top = Math.round(placement.y * pixelRatio);
  const xOf = (x: number): number => Math.round(left + x * scale + 0.01);
  const yOf = (y: number): number => Math.round(top + y * scale + 0.01);
  const reach = Math.ceil(GLYPH_REACH * scale) + 1;
  const sprites = spritesAt(scale);
  let [currentFont, currentFill] = ['', ''];
  const fillWith = (fill: string): void => {
    if (fill !== currentFill) context.fillStyle = currentFill = fill;
  };
  context.resetTransform();
  context.textAlign = 'center';

  return {
    rect({ x, y, width, height }, fill, radius = 0) {
      const box = [xOf(x), yOf(y), xOf(x + width) - xOf(x), yOf(y + height) - yOf(y)] as const;
      fillWith(fill);
      if (radius * scale < 2) return context.fillRect(...box);
      context.beginPath();
      context.roundRect(...box, radius * scale);
      context.fill();
    },
    // Lines on a map are level or upright.
    line(from, to, stroke, lineWidth) {
      const thickness = Math.max(1, Math.round(lineWidth * scale));
      const [width, height] = [xOf(to.x) - xOf(from.x), yOf(to.y) - yOf(from.y)];
      const half = thickness >> 1;
      fillWith(stroke);
      context.fillRect(
        xOf(from.x) - (width ? 0 : half),
        yOf(from.y) - (height ? 0 : half),
        width || thickness,
        height || thickness,
      );
    },
    glyph(glyph, { x, y }) {
      if (scale < SMALLEST_SPRITE) {
        const side = Math.max(1, Math.floor(scale * 0.8));
        fillWith(
          glyph.findLast(({ fill }) => fill)?.stroke ?? glyph.find(({ fill }) => fill)?.fill ?? currentFill,
        );
        return context.fillRect(xOf(x - 0.4), yOf(y - 0.4), side, side);
      }
      let sprite = sprites.get(glyph);
      if (!sprite) sprites.set(glyph, (sprite = drawSprite(glyph, scale, reach)));
      context.drawImage(sprite, xOf(x) - reach, yOf(y) - reach);
    },
    text(lines, { x, y }, { size, fill, bold }) {
      const font = `${bold ? 700 : 400} ${Math.floor(size * scale * 2) / 2}px ${MAP_FONT}`;
      if (font !== currentFont) context.font = currentFont = font;
      fillWith(fill);
      lines.forEach((line, index) =>
        context.fillText(line, xOf(x), yOf(y + baselineOf(index, lines.length, size))),
      );
    },
  };
}
