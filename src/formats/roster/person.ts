import type { Person } from '../../workspace/model/interchange';
import { cellOf, hasColumn } from '../table/headings';
import type { Line } from '../table/table';
import type { RosterField } from './choices';
import { splitName } from './names/nameParts';
import type { RosterColumns } from './rosterWords';

/** A spreadsheet shows a number in groups of three. One dot alone may as well belong to the id. */
const GROUPED = /^[1-9]\d{0,2}(?:([ ,'’])\d{3}(?:\1\d{3})*|(?:\.\d{3}){2,})$/;
/** A file that was quoted twice leaves one pair of marks round a name with a comma. */
const QUOTED = /^"([^"]*)"$/;
/** After a whole name, where it would pass for a given name. */
const DEGREE = /(?:, ?(?:(?:Bc|BcA|Ing|Mgr|DiS|Dr)\.|[BM]\.?Sc\.?|Ph\.? ?D\.?|MBA)){1,5}$/;
const NO_VALUE = /^(-|n\/?a|null)$/i;
const SPREADSHEET_ERROR = /^#(N\/A|NV|[A-Z/0]+[!?])$/;

function textOn(line: Line, columns: RosterColumns, field: keyof RosterColumns): string {
  const cell = cellOf(line, columns, field);
  return SPREADSHEET_ERROR.test(cell) ? '' : cell.replace(/[ \u3000]+/g, ' ');
}

/** A course system or a form may put these in with the name. */
const PRONOUNS = / ?[([](?:she|he|they|sie|er|il|elle)(?: ?\/ ?\p{L}{2,6}){1,2}[)\]]$/iu;
const ID_AFTER = / [([](\p{L}{0,4}\d{5,20}\p{L}?)[)\]]$/u;
const ID_BEFORE = /^(\p{L}{0,4}\d{4,20}\p{L}?)(?: ?[-–:] ?| )(?=\p{L}+[ ,])/u;
const ADDRESS = / <([^\s@]{1,64}@[^\s@]{1,255})>$/;

/** Empty where the line gives the name in its two parts. */
export function wholeNameOn(line: Line, columns: RosterColumns): string {
  const hasBothParts = hasColumn(columns, 'given') && hasColumn(columns, 'family');
  return hasBothParts && (textOn(line, columns, 'given') || textOn(line, columns, 'family'))
    ? ''
    : textOn(line, columns, 'name')
        .replace(QUOTED, '$1')
        .replace(ADDRESS, '')
        .replace(ID_AFTER, '')
        .replace(ID_BEFORE, '')
        .replace(PRONOUNS, '')
        .replace(DEGREE, (degree: string, at: number, name: string) =>
          name.slice(0, at).includes(' ') ? '' : degree,
        );
}

/** "van" and a second family name may each have a column. */
function familyOn(line: Line, columns: RosterColumns): string {
  const family = textOn(line, columns, 'family');
  const [particle, second] = (['particle', 'secondFamily'] as const)
    .map((field) => textOn(line, columns, field))
    .map((part) => (NO_VALUE.test(part) ? '' : part));
  return (
    family && [family.startsWith(`${particle} `) ? '' : particle, family, second].filter(Boolean).join(' ')
  );
}

export function personOn(line: Line, columns: RosterColumns): Person {
  const text = (field: RosterField): string => textOn(line, columns, field);
  const name = wholeNameOn(line, columns);
  const inName = (part: RegExp): string | undefined => part.exec(text('name'))?.[1];
  return {
    id: idIn(text('id')) || (inName(ID_AFTER) ?? inName(ID_BEFORE) ?? ''),
    ...(name ? splitName(name) : { given: text('given'), family: familyOn(line, columns) }),
    email: text('email') || (inName(ADDRESS) ?? ''),
    section: text('section'),
  };
}

/** 1, 2, 3, …: a database's keys, or the lines' own numbers. */
export function countFromOne(ids: string[]): boolean {
  return ids.every((id, index) => idIn(id) === String(index + 1));
}

/** Without the marks that keep an id from becoming a number, or the ".0" that shows it became one. */
export function idIn(cell: string): string {
  const id = cell.normalize('NFKC').replace(/^[#']/, '');
  return NO_VALUE.test(id) ? '' : GROUPED.test(id) ? id.replace(/\D/g, '') : id.replace(/^(\d+)[.,]0$/, '$1');
}
