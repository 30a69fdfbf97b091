// Door lists are sorted by family name, so a list that writes it first must not be read the other way round.

import { quote } from '../../messages';
import { keyword, shareOf } from '../../table/cells';
import { anyOf, cellOf } from '../../table/headings';
import type { Line } from '../../table/table';
import { NAME_ORDERS, type NameOrder } from '../choices';
import { givenness, isSpanishFamilyName } from './knownNames';
import { leadingCapitals, needsOrder, splitName, wordsOfName } from './nameParts';
import type { ListedPerson } from '../people';
import { wholeNameOn } from '../person';
import type { RosterColumns } from '../rosterWords';

const MOST = 0.7;

const AND = `${anyOf('and et e y i a și und en và')}?`;
const FAMILY = anyOf(
  'last last-name surname family-name nom cognome apellido nachname name nazwisko achternaam prezime příjmení priezvisko nume cognom soyad soyadı họ',
);
const GIVEN = anyOf(
  'first given-name forename prénom nome nombre vorname imię ime jméno meno prenume voornaam ad adı tên',
);
const HEADINGS: [RegExp, NameOrder][] = [
  [new RegExp(`^apellidos${AND}nombre|^cognoms${AND}nom`), 'family-family-given'],
  [new RegExp(`^nombres?${AND}apellidos|^nom${AND}cognoms`), 'given-family-family'],
  [new RegExp(`^${FAMILY}s?${AND}${GIVEN}|^${anyOf('фио піб név')}`), 'family-given'],
];
const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hangul}]+ /u;
const PATRONYMIC_LAST = /^\S+ \S+ \S+(вич|вна|ична|ївна)$/iu;
const INITIALS = /^(\p{Lu}\.){1,3}$/u;
const SAMPLE_NAMES = 500;
const FEWEST_SIGNS = 3;
/** In a shorter list, a glance at the preview does as well as a warning. */
const FEWEST_TO_DOUBT = 5;
const FEWEST_GIVEN_FIRST = 0.15;
const GIVEN_BEFORE_COMMA =
  'What stands before the comma in a name was taken for the family name, but looks like the given name. If it is, give each half a column.';

interface Ordering {
  order?: NameOrder;
  doubts: string[];
}

/** How many of the names' first and last words speak for each order. */
function signsOfOrder(names: string[]): { givenFirst: number; familyFirst: number } {
  const signs = names.map(wordsOfName).flatMap((words) => {
    const [first, last] = [words[0], words[words.length - 1]];
    // In "K Ravi", the initial stands for a family's or a father's name.
    if (/^\p{Lu}\.?$/u.test(first) || INITIALS.test(first)) return [];
    // "Quill A." has only its initial to go by, and "Ada Q." its given name.
    return INITIALS.test(last) ? [givenness(first) || -1] : [givenness(first), -givenness(last)];
  });
  const count = (sign: number): number => signs.filter((each) => each === sign).length;
  return { givenFirst: count(1), familyFirst: count(-1) };
}

function outweighs(signs: number, others: number, names: number): boolean {
  return signs >= Math.max(FEWEST_SIGNS, 4 * others, names / 4);
}

/** "Peter, Quill": the comma parts two columns, and does not turn a name round. */
export function haveGivenNameBeforeComma(all: string[]): boolean {
  const names = all.slice(0, SAMPLE_NAMES).filter((name) => name.includes(','));
  const { givenFirst, familyFirst } = signsOfOrder(names.map((name) => name.replace(/ ?, ?/, ' ')));
  return (
    names.length > MOST * Math.min(all.length, SAMPLE_NAMES) &&
    outweighs(givenFirst, familyFirst, names.length)
  );
}

/** Going by the word that would be the inner one of the two. */
function haveTwoFamilyNames(names: string[], isFamilyFirst: boolean): boolean {
  const inner = names
    .map(wordsOfName)
    .flatMap((words) => (words.length > 2 ? (words.at(isFamilyFirst ? 1 : -2) ?? []) : []));
  return inner.length > names.length / 2 && shareOf(inner, isSpanishFamilyName) > 0.35;
}

function guessOrder(names: string[], heading: string): { order: NameOrder; clue: string } | undefined {
  const most = (test: (name: string) => unknown): boolean => shareOf(names, (name) => !!test(name)) > MOST;
  if (most((name) => leadingCapitals(wordsOfName(name))))
    return { order: 'family-given', clue: 'the capitals' };
  // "Marie DUPONT" says more than its heading does.
  if (most((name) => leadingCapitals(name.split(' ').reverse()))) return undefined;
  const { givenFirst, familyFirst } = signsOfOrder(names);
  const [isGivenFirst, isFamilyFirst] = [
    outweighs(givenFirst, familyFirst, names.length),
    outweighs(familyFirst, givenFirst, names.length),
  ];
  const [, order] = HEADINGS.find(([pattern]) => pattern.test(keyword(heading))) ?? [];
  const isBelied = order?.startsWith('family') ? isGivenFirst : isFamilyFirst;
  if (order && !isBelied) return { order, clue: `the heading ${quote(heading)}` };
  if (most((name) => EAST_ASIAN.test(name) || PATRONYMIC_LAST.test(name)))
    return { order: 'family-given', clue: 'their language' };
  const clue = 'the common names among them';
  // Given names may run on to the end, as in the south of India.
  const givenAt = (index: number): number => long.filter((words) => givenness(words[index]) > 0).length;
  const long = names
    .map(wordsOfName)
    .filter(([first, ...rest]) => rest.length > 1 && /\p{L}{3}/u.test(first));
  if (isFamilyFirst || outweighs(givenAt(1), givenAt(0), names.length))
    return { order: haveTwoFamilyNames(names, true) ? 'family-family-given' : 'family-given', clue };
  return haveTwoFamilyNames(names, false) ? { order: 'given-family-family', clue } : undefined;
}

/** An address can be either way round itself, so this is only a doubt. */
function isReversedInEmail({ person: { given, family, email } }: ListedPerson): boolean {
  return keyword(email).startsWith(keyword(family + given)) && email !== '';
}

function doubtAboutGivenFirst(open: ListedPerson[], names: string[]): string | undefined {
  if (shareOf(open, isReversedInEmail) > MOST) return 'The emails have names the other way round';
  const { givenFirst, familyFirst } = signsOfOrder(names);
  if (familyFirst > Math.max(1, givenFirst)) return 'Several names seem to have the family name first';
  // A placeholder such as "Student 12" has no order.
  const real = names.filter((name) => !/\d/.test(name)).map(wordsOfName);
  const isShown =
    shareOf(real, (words) => givenness(words[0]) > 0 || leadingCapitals(words.toReversed()) > 0) >=
    FEWEST_GIVEN_FIRST;
  return real.length >= FEWEST_TO_DOUBT && !isShown
    ? 'Little shows which way round these names are written'
    : undefined;
}

/** Parts the people's full names anew, in the order that is chosen or shows itself. There is no `order` if none needs one. */
export function orderNames(
  found: ListedPerson[],
  columns: RosterColumns,
  header: Line | undefined,
  chosen?: NameOrder,
): Ordering {
  const all = found.map((each) => ({ ...each, name: wholeNameOn(each.line, columns) }));
  const { order, doubts } = orderOpenNames(
    all.filter(({ name }) => needsOrder(name)),
    header ? cellOf(header, columns, 'name') : '',
    chosen,
  );
  return {
    order,
    doubts: haveGivenNameBeforeComma(all.map(({ name }) => name)) ? [GIVEN_BEFORE_COMMA, ...doubts] : doubts,
  };
}

function orderOpenNames(
  open: (ListedPerson & { name: string })[],
  heading: string,
  chosen?: NameOrder,
): Ordering {
  if (open.length === 0) return { doubts: [] };
  // Spread over the list, since it may be sorted.
  const step = Math.ceil(open.length / SAMPLE_NAMES);
  const names = open.filter((_, index) => index % step === 0).map(({ name }) => name);
  const guess = chosen ? undefined : guessOrder(names, heading);
  const order = chosen ?? guess?.order ?? 'given-family';
  for (const { person, name } of open) Object.assign(person, splitName(name, order));

  const example = `In ${quote(names[0])}, the family name was taken to be ${quote(open[0].person.family)}.`;
  if (guess)
    return {
      order,
      doubts: [
        `Going by ${guess.clue}, names were read with the ${NAME_ORDERS[order].toLowerCase()}. ${example}`,
      ],
    };
  const doubt = doubtAboutGivenFirst(open, names);
  return { order, doubts: doubt && !chosen ? [`${example} ${doubt}: check their order.`] : [] };
}
