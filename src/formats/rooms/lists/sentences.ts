// A notice tells of its rooms in sentences: "Room 101 has 40 seats", or "Elm (ground floor, capacity 40)".

import { keyword } from '../../table/cells';
import { lookUp } from '../../table/headings';
import { ROOM_HEADINGS, SEAT_UNIT } from '../roomWords';

const LONGEST_SENTENCE = 300;
const VERBS =
  'has|holds|seats|fits|can|accommodates|offers|is|with|hat|bietet|fasst|mit|compte|peut|avec|tiene|con|tem|com|possui|ha|heeft|met|вмещает|на';
const NAME = new RegExp(String.raw`^(?:[Tt]he )?(.{1,50}?)(?: (?:${VERBS}) | ?[:,(] ?| [-–—] |(?= capa))`);
const BEFORE_SIZE = /^(holds|fits|accommodates?|seat|fasst|вмещает)$/;
const FILLER = /^(of|is|up|to|for|about|de|di|von|para|bis|zu)$/i;

/** The room that a sentence starts with, and the one number in it that counts seats. */
export function sizeInSentence(text: string): [name: string, size: string] | undefined {
  const [start, name] = (text.length <= LONGEST_SENTENCE && NAME.exec(text)) || [];
  if (!start || !name) return undefined;
  const words = (text.slice(name.length).match(/\d+(?:[.,]\d+)*|[\p{L}\p{M}]+/gu) ?? []).filter(
    (word) => !FILLER.test(word),
  );
  const saysSize = (word = ''): boolean =>
    lookUp(ROOM_HEADINGS, word)?.field === 'capacity' || BEFORE_SIZE.test(keyword(word));
  const numbers = [...words.keys()].filter((index) => /^\d/.test(words[index]));
  const withUnit = numbers.filter((index) => SEAT_UNIT.test(keyword(words[index + 1] ?? '')));
  const sizes = withUnit.length > 0 ? withUnit : numbers.filter((index) => saysSize(words[index - 1]));
  return sizes.length === 1 ? [name, words[sizes[0]]] : undefined;
}
