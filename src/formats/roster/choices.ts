import type { Person } from '../../workspace/model/interchange';
import type { Box } from '../table/box';
import type { ListChoices, ListReading } from '../table/chosenList';
import type { SetAside } from './setAside';

export const ROSTER_FIELDS = [
  { id: 'id', label: 'Id' },
  { id: 'name', label: 'Full name' },
  { id: 'given', label: 'Given name' },
  { id: 'family', label: 'Family name' },
  { id: 'email', label: 'Email' },
  { id: 'section', label: 'Section' },
  { id: 'notes', label: 'Notes on needs' },
  { id: 'role', label: 'Role' },
  { id: 'status', label: 'Enrolment status' },
] as const;

export type RosterField = (typeof ROSTER_FIELDS)[number]['id'];

/** How a full name with no comma is written. */
export const NAME_ORDERS = {
  'given-family': 'Given name first',
  'family-given': 'Family name first',
  'given-family-family': 'Two family names last',
  'family-family-given': 'Two family names first',
};

export type NameOrder = keyof typeof NAME_ORDERS;

export interface RosterChoices extends ListChoices<RosterField> {
  /** Read only these cells. */
  box?: Box;
  /** Read the sheets with the same headings too. */
  isAllSheets?: boolean;
  /** Leave out those whose lines are struck through or hidden. */
  skipsSetAside?: boolean;
  nameOrder?: NameOrder;
}

export interface RosterReading extends ListReading<RosterField> {
  /** Empty, with a warning, for a table whose columns have yet to be chosen. */
  people: Person[];
  /** The other sheets that have the same headings. */
  likeSheets: string[];
  /** The ways in which the sheets mark some lines, whether or not those were left out. */
  setAside: SetAside[];
  /** The one used, if any name needed one. */
  nameOrder?: NameOrder;
}
