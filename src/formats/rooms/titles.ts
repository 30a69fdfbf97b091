import { keyword } from '../table/cells';
import { anyOf } from '../table/headings';
import type { Table } from '../table/table';
import { namesRoom } from './grid/gridWords';
import { fallbackName, roomInField } from './roomName';
import { IS_ROOM_HEADING } from './roomWords';

/** A sheet, a file or a title that says what it is, and so names no room. */
const ONLY_A_PLAN = new RegExp(
  `^(?:${anyOf(
    `of-the exam final lab room hall class classroom seat seats places posti plätze desk rows seating plan chart map layout arrangement allocation output pasted text
    sitzplan lageplan reihen plano mapa pianta plattegrond denah oturma planı de salle sala sali miejsc ülésrend zaalplan aula рассадка схема 座位表 座席表 좌석배치도 مخطط القاعة`,
  )}){1,5}$|^book\\d$`,
);

/** Without what a printed title adds: rules, "Seating for", "(Benches: 10)". */
export function nameInTitle(title: string): string {
  return (
    roomInField([title]) ??
    title
      .replace(/^[-=*#\s]{2,99}|[-=*#\s]{2,99}$|:$/g, '')
      .replace(
        /^seating (\w+ )?(for|of|in) | seating( plan| chart| arrangement)?$| ?(좌석 ?배치도|座位表|座席表)$| ?\([^()]*:[^()]*\)$/gi,
        '',
      )
  );
}

/** Of the only room on a sheet. Its title counts if it is a field such as `Room: B12`, or if the sheet's name says nothing. */
export function soleRoomName(table: Table, title = ''): string {
  const name = fallbackName(table);
  const roomIn = (text: string): string | undefined =>
    nameInTitle(text)
      .split(/ [-–—|] |[:,] /)
      .find((each) => namesRoom(each) && !ONLY_A_PLAN.test(keyword(each)))
      ?.trim();
  const ofPage = table.title && (roomInField([table.title]) ?? roomIn(table.title));
  return (
    roomInField([title]) ??
    (ofPage || undefined) ??
    (ONLY_A_PLAN.test(keyword(name)) || IS_ROOM_HEADING.test(keyword(name)) ? roomIn(title) : undefined) ??
    name
  );
}
