// A document or a database's dump may hold several tables. Each is read by itself, as a workbook's sheets are.

import { groupBy } from '../../../engine/groupBy';
import { uniqueNames } from '../../../workspace/model/uniqueNames';
import { cleanCell } from '../cells';
import { LINE_END } from './lineEnds';
import { LONGEST_DOCUMENT } from './markdown';

export interface Section {
  /** Only where there are several. */
  sheet?: string;
  /** The file's other lines are blank in it, so that its own keep their numbers. */
  text: string;
}

/** The lines with one `key` are one table, and the first of them gives its name. */
type Member = { key: string; name: string } | undefined;

const MOST_SECTIONS = 30;
const INSERT = /^\s*insert into [`"]?([\w.]{1,80})/i;
const BELOW_HEADINGS = /^\s*\|?( ?:?-{1,200}:? ?\|){1,50}( ?:?-{1,200}:? ?)?\s*$/;
const CAPTION = /^#{1,6} +\P{L}{0,9}(.*)/u;
const OTHER_TEXT = { key: '', name: 'Other text' };

/** A list may end with a note on how to insert it into a database. */
function isSqlDump(text: string): boolean {
  const start = text.search(/^\s{0,20}insert into /im);
  return start >= 0 && (start < text.length / 2 || /^\s{0,20}(create table |--|\/\*)/im.test(text));
}

function membersOfDump(lines: string[]): Member[] {
  let open: Member;
  return lines.map((line) => {
    const name = INSERT.exec(line)?.[1];
    const own = name ? { key: name, name } : open;
    open = line.trimEnd().endsWith(';') ? undefined : own;
    return own;
  });
}

/** Tables with the same headings are one, with their captions. A chart has none that are known, and stays in the text. */
function membersOfDocument(lines: string[], isHeading: (cell: string) => boolean): Member[] {
  const members: Member[] = lines.map((line) => (/[\p{L}\d]/u.test(line) ? OTHER_TEXT : undefined));
  let caption = -1;
  lines.forEach((line, index) => {
    if (CAPTION.test(line)) caption = index;
    const headings = (lines[index - 1] ?? '').split('|').map((cell) => cell.replaceAll('*', '').trim());
    if (!BELOW_HEADINGS.test(line) || !headings.some((cell) => cell.length > 1 && isHeading(cell))) return;
    const own = { key: String(headings), name: CAPTION.exec(lines[caption] ?? '')?.[1] || 'Table' };
    if (caption >= 0) members[caption] = own;
    for (let at = index - 1; lines[at]?.includes('|') && members[at]?.key !== own.key; at++)
      members[at] = own;
    caption = -1;
  });
  // A few words about a single table are its title and notes.
  const others = members.filter((each) => each === OTHER_TEXT).length;
  const own = members.filter((each) => each && each !== OTHER_TEXT);
  return new Set(own.map((each) => each?.key)).size > 1 || others > 0.6 * own.length ? members : [];
}

export function sectionsOf(text: string, isHeading: (cell: string) => boolean): Section[] {
  const isDump = text.length <= LONGEST_DOCUMENT && isSqlDump(text);
  if (!isDump && (text.length > LONGEST_DOCUMENT || !/-:? ?\|/.test(text))) return [{ text }];
  const lines = text.split(LINE_END);
  const members = isDump ? membersOfDump(lines) : membersOfDocument(lines, isHeading);
  const firsts = [
    ...groupBy(
      members.filter((each) => each !== undefined),
      ({ key }) => key,
    ).values(),
  ].map(([first]) => first);
  if (firsts.every((each) => each === OTHER_TEXT) || firsts.length > MOST_SECTIONS) return [{ text }];
  const names = uniqueNames(firsts.map(({ name }) => cleanCell(name.replaceAll('*', ''))));
  return firsts.map(({ key }, place) => ({
    ...(firsts.length > 1 && { sheet: names[place] }),
    text: lines.map((line, index) => (members[index]?.key === key ? line : '')).join('\n'),
  }));
}
