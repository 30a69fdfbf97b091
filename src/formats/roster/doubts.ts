import { fullName, nameOf } from '../../workspace/model/interchange';
import { repeated } from '../../workspace/model/repeated';
import { listed, onLines, quote } from '../messages';
import type { Skipped } from '../source';
import { commonest, flagIn, shareOf } from '../table/cells';
import { cellOf, hasColumn } from '../table/headings';
import { filledCells, type Line } from '../table/table';
import { givenness } from './names/knownNames';
import { A_NOTE, roleKind, statusKind } from './nobody';
import type { ListedPerson } from './people';
import { looksLikeId, looksLikeName, type RosterColumns } from './rosterWords';

const MANY_PEOPLE = 8;
const FEW_NAMES = 3;
const LONGEST_NAME = 7;

export function namedWithLines(people: ListedPerson[]): string {
  return listed(people.map(({ person, line }) => `${nameOf(person)} (line ${line.number})`));
}

/** What was kept but deserves a look. */
export function doubtsAbout(
  found: ListedPerson[],
  columns: RosterColumns,
  header: Line | undefined,
): string[] {
  const doubts: string[] = [];
  const doubt = (test: (each: ListedPerson) => unknown, describe: (lines: string) => string): void => {
    const numbers = found.filter(test).map(({ line }) => line.number);
    if (numbers.length > 0) doubts.push(describe(onLines(numbers)));
  };
  const sharedIds = repeated(found.map(({ person }) => person.id));
  const sharedNames = repeated(
    found.map(({ person }) => (person.id || person.email ? '' : fullName(person))),
  );
  const idLength = lengthOfNumericIds(found.map(({ person }) => person.id).filter(Boolean));

  doubt(
    ({ person }) => sharedIds.has(person.id),
    (lines) =>
      `Different people have the same id (${listed([...sharedIds].map(quote))}) on ${lines}. All were kept.`,
  );
  doubt(
    ({ person }) => !person.id && sharedNames.has(fullName(person)),
    (lines) => `A name is repeated on ${lines}, with no id to tell the people apart. All were kept.`,
  );
  doubt(
    ({ person }) => hasColumn(columns, 'id') && !person.id,
    (lines) => `There is no id on ${lines}. Delete any line that is not a candidate.`,
  );
  doubt(
    ({ person }) => hasColumn(columns, 'name', 'given', 'family') && !fullName(person),
    (lines) => `There is no name on ${lines}. Delete any line that is not a candidate.`,
  );
  const isName = ({ person }: ListedPerson): boolean =>
    looksLikeName(fullName(person)) && fullName(person).split(' ').length <= LONGEST_NAME;
  // Beside an id, even an odd name is somebody's.
  const areNames = shareOf(found, isName) > 0.6;
  doubt(
    (each) => areNames && !each.person.id && fullName(each.person) && !isName(each),
    (lines) => `What stands on ${lines} is not written like a name. Delete any line that is not a candidate.`,
  );
  doubt(
    ({ person }) => /^\d([.,]\d+)?e\+\d+$/i.test(person.id),
    (lines) => `A spreadsheet has rounded the id on ${lines}, as in 1.2E+07. Export the list again.`,
  );
  doubt(
    ({ person }) => person.id && person.id.length < idLength,
    (lines) => `The id on ${lines} is shorter than the others: a spreadsheet may have dropped leading zeros.`,
  );
  doubt(
    ({ line }) => roleKind(cellOf(line, columns, 'role')) === 'unknown',
    (lines) => `The role on ${lines} is not one that Elbowroom knows, and was taken for a student's.`,
  );
  doubt(
    ({ line }) => statusKind(cellOf(line, columns, 'status')) === 'doubtful',
    (lines) => `By the status on ${lines}, someone may not be enrolled. All were kept.`,
  );
  const barred = found.filter(
    ({ line }) =>
      flagIn(cellOf(line, columns, 'suspended')) ||
      (cellOf(line, columns, 'available') && flagIn(cellOf(line, columns, 'available')) === false),
  );
  if (barred.length > 0) {
    doubts.push(`The list marks as suspended or unavailable: ${namedWithLines(barred)}. All were kept.`);
  }
  doubt(
    ({ line }) => header && line.cells.length > header.cells.length,
    (lines) => `There are more cells than headings on ${lines}. Check that no comma has shifted the columns.`,
  );
  const repeatsHeading = (line: Line, field: 'id' | 'name' | 'given' | 'family'): boolean =>
    !!header &&
    !!cellOf(line, columns, field) &&
    cellOf(line, columns, field) === cellOf(header, columns, field);
  doubt(
    ({ line }) => (['id', 'name', 'given', 'family'] as const).some((field) => repeatsHeading(line, field)),
    (lines) =>
      `Another table seems to start on ${lines}, and was read as people too. If it is not of candidates, delete it.`,
  );
  if (
    shareOf(found, ({ person }) => person.id.includes(' ') && looksLikeName(person.id)) > 0.7 &&
    shareOf(found, ({ person }) => looksLikeId(fullName(person))) > 0.7
  )
    doubts.push(
      'The ids are written like names, and the names like ids. Check that the headings are not swapped.',
    );
  // "Ada, F" is written like "Quill, A".
  const givenNames = [...new Set(found.map(({ person }) => person.given))];
  if (
    found.length >= MANY_PEOPLE &&
    givenNames.length > 1 &&
    givenNames.length <= FEW_NAMES &&
    givenNames.every(Boolean)
  )
    doubts.push(
      `The only given names are ${listed(givenNames.map(quote))}. Check that these are not marks or groups.`,
    );
  if (!hasColumn(columns, 'name') && hasColumn(columns, 'given') !== hasColumn(columns, 'family')) {
    doubts.push(`No column of ${hasColumn(columns, 'given') ? 'family' : 'given'} names was found.`);
  }
  return doubts;
}

/** A line among the people that was taken for a note, though it has a name in it. */
export function doubtsAboutNotes(lines: Line[], found: ListedPerson[], skipped: Skipped[]): string[] {
  const [first, last] = [found[0], found.at(-1)].map((each) => each?.line.number ?? 0);
  const notes = new Set(skipped.flatMap(({ line, reason }) => (reason === A_NOTE ? line : [])));
  const named = lines
    .filter(({ number }) => notes.has(number) && first < number && number <= last + 1)
    .map((line) => ({ line, text: filledCells(line).join(' ') }))
    .filter(({ text }) =>
      text.split(/[^\p{L}]+/u).some((word) => /^\p{Lu}/u.test(word) && givenness(word) > 0),
    )
    .map(({ line, text }) => `${quote(text)} on line ${line.number}`);
  return named.length > 0 ? [`Left out as a note, though it may name a candidate: ${listed(named)}.`] : [];
}

/** The usual length, if the ids could have been through a spreadsheet as numbers; otherwise 0. */
function lengthOfNumericIds(ids: string[]): number {
  const length = commonest(ids.map((id) => id.length)) ?? 0;
  return length >= 5 && ids.every((id) => /^[1-9]\d*$/.test(id)) ? length : 0;
}
