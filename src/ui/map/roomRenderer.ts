import { cellsOf, type Geometry, hitTest, regionBetween, type Size } from '../../drawing/geometry';
import { glyphsFor } from '../../drawing/glyphs';
import { paintRoom, paintSeats, type RoomPaintOptions } from '../../drawing/paintRoom';
import type { Palette } from '../../drawing/palette';
import { blankPicture, type RoomPicture } from '../../drawing/picture';
import type { Position } from '../../engine/types';
import { cached } from '../../workspace/cached';
import type { Room } from '../../workspace/model';
import { seatAt } from '../../workspace/roomViews';
import { type Canvas, canvasPainter, type Placement } from './canvasPainter';

const SMALLEST_TEXT_PX = 7.5;
const SMALLEST_FULL_LABEL_PX = 10.5;
const SMALLEST_SPOT_PX = 8;

/** A card and a thumbnail are still. A large map zooms and pans. So does the editor's grid, whose empty cells count too. */
export type MapKind = 'card' | 'thumbnail' | 'large' | 'grid';

interface View {
  kind: MapKind;
  geometry: Geometry;
  palette: Palette;
  frame: Size;
  placement: Placement;
  pixelRatio: number;
}

/** Paints what is in view of a room. */
export function roomRenderer({
  kind,
  geometry,
  palette,
  frame,
  placement,
  pixelRatio,
}: View): (canvas: Canvas, picture: RoomPicture) => void {
  const { x, y, scale } = placement;
  const cellAt = (left: number, top: number, pad: number): Position =>
    hitTest(geometry, { x: (left - x) / scale + pad, y: (top - y) / scale + pad }).cell;
  const visible = regionBetween(cellAt(0, 0, -2), cellAt(frame.width, frame.height, 2));
  const options: RoomPaintOptions = {
    palette,
    visible,
    labels: 'all',
    rowLabels: kind === 'grid' ? 'inMargins' : undefined,
    smallestText: SMALLEST_TEXT_PX / scale,
    smallestFullLabel: SMALLEST_FULL_LABEL_PX / scale,
  };

  // A card is painted again at every edit, so its floor and its unused seats are kept as one bitmap.
  const emptyRoom = cached((room: Room) => {
    const canvas = new OffscreenCanvas(
      Math.ceil(frame.width * pixelRatio),
      Math.ceil(frame.height * pixelRatio),
    );
    paintRoom(
      canvasPainter(canvas.getContext('2d') as Canvas, placement, pixelRatio, false),
      blankPicture(room),
      geometry,
      options,
    );
    return canvas.transferToImageBitmap();
  });

  return (canvas, picture) => {
    const painter = canvasPainter(canvas, placement, pixelRatio, kind === 'card');
    if (kind === 'card') {
      canvas.drawImage(emptyRoom(picture.room), 0, 0);
      return paintSeats(
        painter,
        { ...picture, seats: picture.seats.filter(({ state }) => state !== 'unused') },
        geometry,
        options,
      );
    }
    for (const [row, column] of kind === 'grid' && scale >= SMALLEST_SPOT_PX ? cellsOf(visible) : []) {
      if (!seatAt(picture.room, row, column))
        painter.glyph(glyphsFor(palette).spot, { x: geometry.x(column), y: geometry.y(row) });
    }
    paintRoom(painter, picture, geometry, options);
  };
}
