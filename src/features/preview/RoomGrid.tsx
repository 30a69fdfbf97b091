import { memo, type ReactElement, startTransition, useEffect, useRef, useState } from 'react';
import { sum } from '../../engine/counts';
import { NEAR_SCREEN } from '../../ui/observers';
import { isUnused, type SittingLayout } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';
import { RoomCard } from './RoomCard';
import { standingOf } from './standing';

/** Up to this size every map is kept drawn, so that scrolling never meets a blank one. */
const ALWAYS_DRAWN = { rooms: 8, seats: 2500 };
const SETTLE_MS = 400;

interface RoomGridProps {
  entry: EntryRef;
  layout: SittingLayout;
  focus: number;
}

/** Off-screen rooms cost an edit nothing: they have no map, and their figures catch up once the edits pause. */
export const RoomGrid = memo(function RoomGrid({ entry, layout, focus }: RoomGridProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [near, setNear] = useState<ReadonlySet<string>>(new Set());
  const { rooms } = layout.scene;
  const roomIds = rooms.map(({ id }) => id).join();
  useEffect(() => {
    const ids = new Set<string>();
    const observer = new IntersectionObserver((cards) => {
      for (const { target, isIntersecting } of cards) ids[isIntersecting ? 'add' : 'delete'](target.id);
      setNear(new Set(ids));
    }, NEAR_SCREEN);
    for (const card of ref.current?.children ?? []) observer.observe(card);
    return () => observer.disconnect();
  }, [roomIds]);

  const [settled, setSettled] = useState({ layout, focus, roomIds });
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled({ layout, focus, roomIds })), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [layout, focus, roomIds]);

  // Decided once, on opening, so that no map changes place while the settings are tried.
  const [last] = useState(() => new Set(layout.rooms.filter(isUnused).map(({ room }) => room.id)));
  const order = [...rooms.entries()].sort(([, a], [, b]) => Number(last.has(a.id)) - Number(last.has(b.id)));

  const isSmall =
    rooms.length <= ALWAYS_DRAWN.rooms && sum(rooms.map((room) => room.nextSeatId)) <= ALWAYS_DRAWN.seats;
  const far = settled.roomIds === roomIds && settled.focus === focus ? settled.layout : layout;
  const [standing, farStanding] = [layout, far].map((each) => standingOf(each, focus));
  return (
    <div ref={ref} className="room-grid">
      {order.map(([index, { id }]) => {
        const isDrawn = isSmall || near.has(id);
        return (
          <RoomCard
            key={id}
            entry={entry}
            focus={focus}
            isDrawn={isDrawn}
            layout={(isDrawn ? layout : far).rooms[index]}
            {...(isDrawn ? standing : farStanding)}
          />
        );
      })}
    </div>
  );
});
