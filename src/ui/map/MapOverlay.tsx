import { type ReactElement, useState } from 'react';
import { contains, type Geometry, rectOf, type Region, regionBetween } from '../../drawing/geometry';
import { isTaken, type RoomPicture } from '../../drawing/picture';
import type { Placement } from './canvasPainter';

/** When more than this many change, the whole map has changed and highlights say nothing. */
const MOST_HIGHLIGHTS = 80;

export interface Outline {
  region: Region;
  look: 'cursor' | 'hover' | 'found';
}

interface MapOverlayProps {
  picture: RoomPicture;
  geometry: Geometry;
  placement: Placement;
  outlines: Outline[];
}

function changedSeats(before: RoomPicture, after: RoomPicture): Region[] {
  if (before.room !== after.room) return [];
  const changed = after.seats.filter((look, index) => isTaken(look) !== isTaken(before.seats[index]));
  return changed.length > MOST_HIGHLIGHTS
    ? []
    : changed.map(({ seat: { row, column } }) => regionBetween([row, column], [row, column]));
}

/** What comes and goes over the canvas, so that the seats need no repainting for it. */
export function MapOverlay({
  picture,
  geometry,
  placement: { x, y, scale },
  outlines,
}: MapOverlayProps): ReactElement {
  const [change, setChange] = useState({ picture, regions: [] as Region[], turn: 0 });
  if (change.picture !== picture)
    setChange({ picture, regions: changedSeats(change.picture, picture), turn: change.turn + 1 });
  const isShown = ({ firstRow, firstColumn, lastRow, lastColumn }: Region): boolean =>
    contains(geometry.region, firstRow, firstColumn) && contains(geometry.region, lastRow, lastColumn);
  const pathOf = (region: Region): string => {
    const { x: left, y: top, width, height } = rectOf(geometry, region);
    return `M${x + left * scale} ${y + (top + 0.07) * scale}h${width * scale}v${(height - 0.14) * scale}h${-width * scale}z`;
  };

  return (
    <>
      {change.regions.length > 0 && (
        <svg key={change.turn} className="map-overlay changed" aria-hidden>
          <path d={change.regions.filter(isShown).map(pathOf).join('')} />
        </svg>
      )}
      {outlines.length > 0 && (
        <svg className="map-overlay" aria-hidden>
          {outlines.map(
            ({ region, look }) => isShown(region) && <path key={look} className={look} d={pathOf(region)} />,
          )}
        </svg>
      )}
    </>
  );
}
