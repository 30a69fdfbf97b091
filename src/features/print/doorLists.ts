import { collator } from '../../workspace/assignment';
import { doorRanges, endingLength } from '../../workspace/doors';
import type { ClassList, Room } from '../../workspace/model';
import type { Placement } from '../../workspace/placements';
import { plural } from '../../workspace/wording';
import type { Flow } from './flow';
import { measure } from './typesetting';

const TYPE = { size: 11, bold: true };

/** Ids and seats with no names: for one room, or with no `room`, for all. `width` is the page's. */
export function writeDoorList(
  flow: Flow,
  classList: ClassList,
  all: Placement[],
  width: number,
  room?: Room,
): void {
  const placements = room ? all.filter((each) => each.room === room) : all;
  const length = endingLength(classList.candidates);
  const { ranges, exceptions } =
    classList.order === 'name' && all.some(({ candidate }) => candidate.family)
      ? doorRanges(all)
      : { ranges: [], exceptions: 0 };
  if (ranges.length > 1) {
    for (const range of ranges.filter((each) => !room || each.room === room)) {
      flow.paragraph(`${room ? 'Family names' : `${range.room.name}:`} ${range.from} – ${range.to}`, {
        size: room ? 30 : 14,
        bold: true,
      });
    }
    if (exceptions > 0)
      flow.paragraph(
        `${plural(exceptions, 'candidate sits', 'candidates sit')} outside these ranges, so check the list.`,
      );
    flow.space(8);
  }

  const rows = placements
    .filter(({ candidate }) => candidate.id)
    .map(({ candidate, label, room: { name } }) => [
      candidate.id.slice(-length),
      ...(room ? [] : [name]),
      label,
    ])
    .sort(([a], [b]) => collator.compare(a, b));
  const unlisted = placements.length - rows.length;
  if (rows.length > 0) flow.paragraph(`Find the last ${length} characters of your id.`, { size: 12 });
  if (unlisted > 0)
    flow.paragraph(
      `${plural(unlisted, 'candidate has', 'candidates have')} no id on the class list: ask a proctor for your seat.`,
      { size: 12 },
    );
  flow.space(6);

  const titles = ['Id ends in', ...(room ? [] : ['Room']), 'Seat'];
  const columns = titles.map((title, index) => {
    const widest = [...new Set(rows.map((row) => row[index]))].reduce(
      (most, text) => Math.max(most, measure(text, TYPE)),
      measure(title, { ...TYPE, size: 8.5 }),
    );
    return { title, share: Math.min(widest, 170) + 2, bold: index === 0 };
  });
  const laneWidth = columns.reduce((sum, { share }) => sum + share + 6, 18);
  const lanes = Math.max(
    1,
    Math.min(Math.floor((width - 56) / laneWidth), Math.max(2, Math.ceil(rows.length / 25))),
  );
  flow.table({ columns, rows, size: TYPE.size, padding: 1.6 }, lanes);
}
