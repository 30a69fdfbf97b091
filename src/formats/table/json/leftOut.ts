import { groupBy } from '../../../engine/groupBy';
import { listed, quote } from '../../messages';
import { last, type Path } from './findLists';
import { statedSize } from './values';

/** What the user should know of the lists and records that the taken list does not cover. */
export function leftOut(taken: Path, others: Path[]): string[] {
  const keyOf = (path: Path): string => quote(last(path).key);
  const warnings =
    others.length > 0 ? [`Only the list ${keyOf(taken)} was read, not ${listed(others.map(keyOf))}.`] : [];
  taken.slice(1).forEach(({ key, records }, index) => {
    const owners = groupBy(records, ({ around }) => around);
    const lacking = taken[index].records.length - owners.size;
    if (lacking > 0)
      warnings.push(
        `Nothing stands under ${quote(key)} in ${lacking === 1 ? '1 entry, which was' : `${lacking} entries, which were`} left out.`,
      );
    // A program may save only the seats that are taken.
    const [room, seats] =
      [...owners].find(([owner, own]) => owner && (statedSize(owner.fields) ?? 0) > own.length) ?? [];
    if (room && seats && /seat|desk/i.test(key))
      warnings.push(
        `A room is said to have ${statedSize(room.fields)} seats, but ${quote(key)} lists ${seats.length}. The list was followed.`,
      );
  });
  return warnings;
}
