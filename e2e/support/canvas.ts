import { expect, type Page } from 'playwright/test';
import { editorGeometry, wholeGeometry } from '../../src/drawing/geometry';
import { LIGHT } from '../../src/drawing/palette';
import type { Position } from '../../src/engine/types';
import { fitted, LARGEST_FIT } from '../../src/ui/map/viewport';
import { roomFromSheet } from '../../src/workspace/newRoom';
import { seatsOf } from '../../src/workspace/roomViews';

/** A room's map on screen, for pointing at its seats and reading its pixels. */
export function mapOf(
  page: Page,
  { id, rows, labels }: { id: string; rows: string[]; labels?: string[][] },
  kind: 'card' | 'large' | 'grid' = 'card',
) {
  const room = roomFromSheet({ name: id, rows, labels });
  const geometry = kind === 'grid' ? editorGeometry(room) : wholeGeometry(room);
  const surface = page
    .locator(`.seat-map.${kind}`)
    .getByRole('application', { name: `Seats of ${id}`, exact: true });

  async function locator() {
    await page.getByRole('article', { name: id, exact: true }).or(surface).first().scrollIntoViewIfNeeded();
    await surface.locator('canvas').waitFor();
    const box = await surface.boundingBox();
    const { x, y, scale } = fitted(
      geometry,
      { width: Math.floor(box.width), height: Math.floor(box.height) },
      LARGEST_FIT[kind],
    );
    return {
      box,
      at: ([row, column]: Position, dx = 0, dy = 0) => ({
        x: x + (geometry.x(column) + dx) * scale,
        y: y + (geometry.y(row) + dy) * scale,
      }),
    };
  }

  async function pointAt(cell: Position, dx = 0) {
    const { box, at } = await locator();
    return [box.x + at(cell, dx).x, box.y + at(cell).y] as const;
  }

  /** The colours at these offsets from these cells' centres. */
  async function colours(cells: Position[], dx: number, dy: number): Promise<string[]> {
    const { at } = await locator();
    return surface.locator('canvas').evaluate(
      (canvas: HTMLCanvasElement, points) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return points.map(({ x, y }) => {
          const start =
            4 * (Math.floor(y * devicePixelRatio) * canvas.width + Math.floor(x * devicePixelRatio));
          return `#${[...data.slice(start, start + 3)].map((value) => value.toString(16).padStart(2, '0')).join('')}`;
        });
      },
      cells.map((cell) => at(cell, dx, dy)),
    );
  }

  /** The seats painted solid in their own type's colour. */
  async function solidSeats(): Promise<Position[]> {
    const seats = seatsOf(room);
    const seen = await colours(
      seats.map(({ row, column }) => [row, column]),
      -0.25,
      -0.2,
    );
    const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const isNear = (a: string, b: string) =>
      channels(a).every((value, index) => Math.abs(value - channels(b)[index]) < 75);
    return seats
      .filter(({ type }, index) => isNear(seen[index], LIGHT.types[type]))
      .map(({ row, column }) => [row, column]);
  }

  return {
    surface,
    colours,
    solidSeats,
    expectSolid: (seats: Position[]) => expect.poll(solidSeats).toEqual(seats),
    hover: async (cell: Position) => page.mouse.move(...(await pointAt(cell))),
    click: async (cell: Position, dx = 0) => page.mouse.click(...(await pointAt(cell, dx))),
    tap: async (cell: Position) => page.touchscreen.tap(...(await pointAt(cell))),
    async drag(from: Position, to: Position) {
      await page.mouse.move(...(await pointAt(from)));
      await page.mouse.down();
      await page.mouse.move(...(await pointAt(to)), { steps: 4 });
      await page.mouse.up();
    },
  };
}
