import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { memo, type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import type { Geometry, Size } from '../../drawing/geometry';
import type { RoomPicture } from '../../drawing/picture';
import { usePalette, usePixelRatio } from '../observers';
import type { Placement } from './canvasPainter';
import { type MapKind, roomRenderer } from './roomRenderer';

interface RoomCanvasProps extends Placement, Size {
  picture: RoomPicture;
  geometry: Geometry;
  kind: MapKind;
}

/** A room is one Konva shape, not a node per seat; pointers find seats by geometry. */
export const RoomCanvas = memo(function RoomCanvas({
  picture,
  geometry,
  kind,
  width,
  height,
  x,
  y,
  scale,
}: RoomCanvasProps): ReactElement {
  const palette = usePalette();
  const pixelRatio = usePixelRatio();
  const layer = useRef<KonvaLayer>(null);
  useLayoutEffect(() => {
    const canvas = layer.current?.getCanvas();
    if (canvas && canvas.getPixelRatio() !== pixelRatio) canvas.setPixelRatio(pixelRatio);
  }, [pixelRatio]);
  const render = useMemo(
    () =>
      roomRenderer({
        kind,
        geometry,
        palette,
        pixelRatio,
        frame: { width, height },
        placement: { x, y, scale },
      }),
    [kind, geometry, palette, pixelRatio, width, height, x, y, scale],
  );

  return (
    <Stage width={width} height={height} listening={false} className="room-canvas">
      <Layer ref={layer} listening={false}>
        <Shape
          listening={false}
          perfectDrawEnabled={false}
          sceneFunc={(context) => render(context._context, picture)}
        />
      </Layer>
    </Stage>
  );
});
