import type { Person } from './interchange';

/** The user's locale. */
export const collator = new Intl.Collator(undefined, { numeric: true });

export function byName(a: Person, b: Person): number {
  return (
    collator.compare(a.family, b.family) || collator.compare(a.given, b.given) || collator.compare(a.id, b.id)
  );
}

/** For searching: no case and no accents. */
function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** Whether `text` holds every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = searchable(query)
    .split(/[\s,]+/)
    .filter(Boolean);
  return (text) => {
    const haystack = words.length > 0 ? searchable(text) : '';
    return words.every((word) => haystack.includes(word));
  };
}
