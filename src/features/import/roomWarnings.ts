import { groupBy } from '../../engine/groupBy';
import { listed, quote } from '../../formats/messages';
import type { RoomOption } from './FoundRooms';

const ABOUT_A_ROOM = /^Room (".*?"): (.*)$/s;

/** Without those about a room that is left out, unless a namesake is wanted. What is said of several rooms is said once. */
export function warningsToShow(warnings: string[], options: RoomOption[]): string[] {
  const namesakes = groupBy(options, ({ room }) => quote(room.name));
  const wanted = warnings
    .map((warning) => {
      const [, room = '', text = warning] = ABOUT_A_ROOM.exec(warning) ?? [];
      return { room, text };
    })
    .filter(({ room }) => !namesakes.get(room)?.every(({ isLeftOut }) => isLeftOut));
  return [...groupBy(wanted, ({ text }) => text)].map(([text, alike]) => {
    const rooms = [...new Set(alike.map(({ room }) => room))].filter(Boolean);
    return rooms.length === 0 ? text : `${rooms.length > 1 ? 'Each of' : 'Room'} ${listed(rooms)}: ${text}`;
  });
}
