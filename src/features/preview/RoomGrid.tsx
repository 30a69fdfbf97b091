import type { ReactElement } from 'react';
import { sum } from '../../engine/counts';
import type { SittingLayout } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';
import { RoomCard } from './RoomCard';
import { standingOf } from './standing';

/** Up to this size every map is kept drawn, so scrolling never meets a blank one. Beyond it, off-screen rooms cost nothing. */
const ALWAYS_DRAWN = { rooms: 8, seats: 2500 };

export function RoomGrid({
  entry,
  layout,
  focus,
}: {
  entry: EntryRef;
  layout: SittingLayout;
  focus: number;
}): ReactElement {
  const { rooms } = layout.answers[focus].figures;
  const isSmall =
    rooms.length <= ALWAYS_DRAWN.rooms &&
    sum(layout.scene.rooms.map((room) => room.nextSeatId)) <= ALWAYS_DRAWN.seats;
  const standing = standingOf(layout, focus);
  return (
    <div className="room-grid">
      {layout.rooms.map((room) => (
        <RoomCard
          key={room.room.id}
          entry={entry}
          layout={room}
          focus={focus}
          alwaysDrawn={isSmall}
          {...standing}
        />
      ))}
    </div>
  );
}
