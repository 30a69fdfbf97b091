import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { memo, type ReactElement, useLayoutEffect, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { cellsOf, type Geometry, hitTest, regionBetween, type Size } from '../../drawing/geometry';
import { glyphsFor } from '../../drawing/glyphs';
import { paintRoom } from '../../drawing/paintRoom';
import type { RoomPicture } from '../../drawing/picture';
import { seatAt } from '../../workspace/roomViews';
import { usePalette, usePixelRatio } from '../observers';
import { canvasPainter, type Placement } from './canvasPainter';

const SMALLEST_TEXT_PX = 7.5;
const SMALLEST_FULL_LABEL_PX = 10.5;
const SMALLEST_SPOT_PX = 8;

interface RoomCanvasProps extends Placement, Size {
  picture: RoomPicture;
  geometry: Geometry;
  /** As in the editor: empty cells show, and row labels keep to the margins. */
  isGrid?: boolean;
}

/** A room is one Konva shape, not a node per seat; pointers find seats by geometry. Only what is in view is painted. */
export const RoomCanvas = memo(function RoomCanvas({
  picture,
  geometry,
  isGrid,
  width,
  height,
  ...placement
}: RoomCanvasProps): ReactElement {
  const palette = usePalette();
  const pixelRatio = usePixelRatio();
  const layer = useRef<KonvaLayer>(null);
  useLayoutEffect(() => {
    const canvas = layer.current?.getCanvas();
    if (canvas && canvas.getPixelRatio() !== pixelRatio) canvas.setPixelRatio(pixelRatio);
  }, [pixelRatio]);

  function paint(context: CanvasRenderingContext2D): void {
    const { x, y, scale } = placement;
    const cellAt = (left: number, top: number, pad: number): [number, number] =>
      hitTest(geometry, { x: (left - x) / scale + pad, y: (top - y) / scale + pad }).cell;
    const visible = regionBetween(cellAt(0, 0, -2), cellAt(width, height, 2));
    const painter = canvasPainter(context, placement, pixelRatio);
    if (isGrid && scale >= SMALLEST_SPOT_PX) {
      for (const [row, column] of cellsOf(visible)) {
        if (!seatAt(picture.room, row, column))
          painter.glyph(glyphsFor(palette).spot, { x: geometry.x(column), y: geometry.y(row) });
      }
    }
    paintRoom(painter, picture, geometry, {
      palette,
      visible,
      labels: 'all',
      rowLabels: isGrid ? 'inMargins' : undefined,
      smallestText: SMALLEST_TEXT_PX / scale,
      smallestFullLabel: SMALLEST_FULL_LABEL_PX / scale,
    });
  }

  return (
    <Stage width={width} height={height} listening={false} className="room-canvas">
      <Layer ref={layer} listening={false}>
        <Shape
          listening={false}
          perfectDrawEnabled={false}
          sceneFunc={(context) => paint(context._context)}
        />
      </Layer>
    </Stage>
  );
});
