import { fullName, type Person } from '../../workspace/model/interchange';
import { quote } from '../messages';
import { isTotal, keyword } from '../table/cells';
import { cellOf, hasColumn } from '../table/headings';
import { filledCells, type Line } from '../table/table';
import { looksLikeName, type RosterColumns } from './rosterWords';

export const A_NOTE = 'a note, not a person';

const STUDENT_ROLE =
  /^(student(in|enrollment)?|studierender?|learner|candidate|participant|teilnehmer(in)?|etudiante?|estudiante|studente|s)$/;
// "Manager" is a course system's role, but a "Help Desk Manager" may well be a student.
const STAFF_ROLE =
  /^(ta(enrollment)?|reader|gsi)$|^(course|site|system|content|module|graduate|lab)?(designer|builder|manager|admin(istrator)?|assistant?e?)(enrollment)?$|instructor|teach|tutor|grader|marker|staff|lecturer|professor|faculty|observer|proctor|invigilator|trainer|dozent|lehr|enseignant|profesor|docent|studentview/;
const TEST_STUDENT = /^(teststudent|studenttest|demostudent|teststudierender?|etudianttest)$|previewuser$/;
const GRADE_BOOK_LINE =
  /^(pointspossible|manualposting|moglichepunkte|punktemoglich|pointspossibles|puntosposibles)$/;
const HAS_LEFT =
  /^(web)?(drop(ped)?|withdrawn?|withdrew|deregistered|unenroll?ed|notenroll?ed|cancell?ed|abgemeldet|storniert|desinscrite?|baja|ritirat[oa])$/;
const MAY_HAVE_LEFT = /drop|withdr|wait|inac?tiv|suspend|notcurrent|deleted|audit|warteliste|^w$/;

/** Only a plain word leaves someone out: a spare seat does less harm than a missing one. */
export function statusKind(cell: string): 'enrolled' | 'left' | 'doubtful' {
  const word = keyword(cell);
  return HAS_LEFT.test(word) ? 'left' : MAY_HAVE_LEFT.test(word) ? 'doubtful' : 'enrolled';
}

/** One role as a student is enough to be seated. */
export function roleKind(cell: string): 'student' | 'staff' | 'unknown' {
  const roles = cell.split(/[,;]/).map(keyword).filter(Boolean);
  if (roles.length === 0 || roles.some((role) => STUDENT_ROLE.test(role))) return 'student';
  return roles.some((role) => STAFF_ROLE.test(role)) ? 'staff' : 'unknown';
}

/** Why a line is not a candidate, if it is not. */
export function reasonToSkip(
  line: Line,
  person: Person,
  columns: RosterColumns,
  haveDigits: Record<'id' | 'name', boolean>,
): string | undefined {
  const name = fullName(person);
  const role = cellOf(line, columns, 'role');
  const status = cellOf(line, columns, 'status');
  const cells = filledCells(line);
  if (isTotal(cells) && cells.slice(1).every((cell) => !/\p{L}/u.test(cell))) return 'a total';
  if (!person.id && !name && !person.email) return 'no id or name';
  if (roleKind(role) === 'staff') return `not a student: the role is ${quote(role)}`;
  if (statusKind(status) === 'left') return `not enrolled: the status is ${quote(status)}`;
  if (GRADE_BOOK_LINE.test(keyword(name))) return 'part of the grade book, not a person';
  if (TEST_STUDENT.test(keyword(name)) || /_previewuser$/i.test(person.id)) return 'a test student';
  if (cells.length === 1 && isNote(person, columns, haveDigits)) return A_NOTE;
  return undefined;
}

/** For a line with a single cell. */
function isNote(person: Person, columns: RosterColumns, haveDigits: Record<'id' | 'name', boolean>): boolean {
  const name = fullName(person);
  if (person.id)
    return /\p{L}{3} |:|^[^\p{L}\d]+$/u.test(person.id) || (haveDigits.id && !/\d/.test(person.id));
  if (!name || (haveDigits.name && !name.includes(':'))) return false;
  return hasColumn(columns, 'id') ? !looksLikeName(name) : /:|\d{4}|^\P{L}+$|^`/u.test(name);
}
