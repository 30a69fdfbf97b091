// A sheet for signatures or marks has lines that are no people: "18 students", "Invigilator", the highest mark.

import { fullName } from '../../workspace/model/interchange';
import { shareOf } from '../table/cells';
import { numbersColumns } from '../table/headings';
import type { Line } from '../table/table';
import { hasKnownName } from './names/knownNames';
import type { ListedPerson } from './people';
import { looksLikeName } from './rosterWords';

const FEWEST_PEOPLE = 3;

const STATISTIC =
  /\baverage\b|^total\b|^(mean|median|maximum|minimum|st(andar)?d\.? ?dev(iation)?|mittelwert|durchschnitt|moyenne|promedio|média|rata-rata|平均[分点]?|평균)$/iu;

const isId = (id: string): boolean => /\d/.test(id) && !/[:=]|\p{L}{3} | \p{L}{3}/u.test(id);

/** Told only in a list where nearly everyone has an id. Anything that is written like a full name is kept. */
export function furnitureIn(read: ListedPerson[]): Set<Line> {
  const sure = read.filter(({ line, person }) => isId(person.id) && !numbersColumns(line));
  const names = sure.map(({ person }) => fullName(person));
  if (sure.length < Math.max(FEWEST_PEOPLE, 0.6 * read.length) || shareOf(names, looksLikeName) < 0.9)
    return new Set();
  const [first, last] = [sure[0].line.number, sure[sure.length - 1].line.number];
  const hasFullNames = shareOf(names, (name) => /^\p{Lu}.* /u.test(name)) > 0.95;
  const isFurniture = ({ line, person }: ListedPerson): boolean => {
    const name = fullName(person);
    if (isId(person.id) || person.email) return numbersColumns(line);
    if (!name) return /[ :]/.test(person.id) && !(looksLikeName(person.id) && hasKnownName(person.id));
    if (/[:_]|^\P{L}+$/u.test(name) || STATISTIC.test(name)) return true;
    const isOutside = line.number < first || line.number > last + 1;
    return isOutside && hasFullNames && !/^\p{Lu}.* /u.test(name) && !hasKnownName(name);
  };
  return new Set(read.filter(isFurniture).map(({ line }) => line));
}
