import { memo, type ReactElement } from 'react';
import { type LegendKey, paintSwatch, swatchSize } from '../../drawing/legend';
import { usePalette } from '../observers';
import { svgPainter } from './svgPainter';

const SCALE = 17;

export const Swatch = memo(function Swatch({ of }: { of: LegendKey }): ReactElement {
  const palette = usePalette();
  const markup: string[] = [];
  paintSwatch(svgPainter(markup, { x: 0, y: 0, scale: SCALE }), of, palette, 'C', 'designated');
  const { width, height } = swatchSize(of);
  return (
    <svg
      className="swatch"
      width={width * SCALE}
      height={height * SCALE}
      aria-hidden
      dangerouslySetInnerHTML={{ __html: markup.join('') }}
    />
  );
});
