// A list that was typed as a document has headings, comments and prose round its items.

import { LINE_END } from './lineEnds';

/** Not `# of seats`, nor a row of a map that starts with a pillar: `# CTS CTS`. */
const HEADING =
  /^\s*(?:#{1,6} +|\/\/ *|% +)(?!of |[A-Z]{3} +[A-Z]{3,4}\b)(?=.{0,40}(?:\p{L}{3}|\p{Lo}|\d{4})|(?<=## )\w\S*$)(?!.* # .* #)/u;
const BULLET = /^\s*[-*•+] +(?=[*_[]{0,2}(?:\p{L}\p{Ll}|\p{Lo}|\p{L}{4}|\S*\d{3}))/u;
const NUMBERED = /^\s*\d{1,3}(?:[.)、]| -) *[*_[]{0,2}\p{L}/u;
const BOLD = /\*\*(\p{L}[^*\n]{0,200})\*\*/gu;
const LINK = /\[([^[\]\n]{1,200})\]\((?:https?:|mailto:|[./#@])[^()\n]{0,300}\)/g;
/** A link that was typed wrongly, or an address after a name. */
const LOOSE_LINK = /^(\s*[-*•+] +)\[?(\p{L}[^[\]()\n]{1,80}?)\]?(?: ?\(| [-–] |:? )https?:\S{1,300} *$/u;
const FULL_NAME = /^\p{Lu}\p{Ll}+(,? \p{Lu}\p{Ll}+){1,3} *$/u;
const FEWEST_ITEMS = 3;
/** No document is so long, and going through a large export would take time. */
export const LONGEST_DOCUMENT = 1_000_000;

/** The text without Markdown's signs, and the numbers of the lines that are no part of its list. */
export function withoutMarkdown(given: string): { text: string; asides: Set<number> } {
  const asides = new Set<number>();
  if (given.length > LONGEST_DOCUMENT) return { text: given, asides };
  const lines = given.split(LINE_END);
  const isItem = (line = ''): boolean => BULLET.test(line) || NUMBERED.test(line);
  // In a table that was saved as such, these signs are part of somebody's text.
  const first = lines.find((line) => /\p{L}/u.test(line)) ?? '';
  if (/\S[,;\t]\S/.test(first) && !HEADING.test(first) && !isItem(first)) return { text: given, asides };
  const items = lines.filter(isItem).length;
  const others = lines.filter((line) => /\p{L}/u.test(line) && !HEADING.test(line)).length - items;
  const isItemised = items >= FEWEST_ITEMS && items >= others;
  const firstItem = lines.findIndex(isItem);
  const plain = lines.map((line, index) => {
    // Someone who was added in haste stands just below an item, or further down as a bare name.
    const isAdded = isItem(lines[index - 1]) || (index > firstItem && FULL_NAME.test(line));
    if (HEADING.test(line) || (isItemised && !isItem(line) && !isAdded)) asides.add(index + 1);
    const bare = line
      .replace(HEADING, '')
      .replace(BOLD, '$1')
      .replace(LINK, '$1')
      .replace(LOOSE_LINK, '$1$2');
    return isItemised ? bare.replace(BULLET, '') : bare;
  });
  return { text: plain.join('\n'), asides };
}
