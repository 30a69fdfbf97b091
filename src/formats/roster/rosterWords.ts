import { vocabulary, type Columns } from '../table/headings';
import type { RosterField } from './choices';

export type RosterColumns = Columns<RosterField>;

export const ROSTER_HEADINGS = vocabulary<RosterField>({
  // The number on a student's card comes before a course system's own id, and that before a login.
  id: `student number, student no, student id, student id number, sis user id, sis id, org defined id, sid, pid,
    registration number, matriculation number, matrikelnummer, matrikelnr, matrnr, matrikel, mtknr,
    candidate number, candidate no, candidate id, exam number, roll number, roll no, university id, campus id, emplid,
    id number, id no, id-nummer, numéro étudiant, numéro d'étudiant, no étudiant, numéro d'identification, matricule,
    matrícula, matricola, número de id, studentnummer, 学号, 学籍番号, 학번,
    id, user id, sis login id, login id, net id, uni, username, login, anmeldename, benutzername`,
  name: `full name, student name, candidate name, name of student, sortable name, name, student, candidate,
    display name, participant, vollständiger name, nom complet, nom et prénom, nombre completo, naam, 姓名, 氏名, 이름, фио,
    names, students, candidates`,
  given: `first name, given name, given names, first name of student, student first name, forename, forenames, first,
    given, preferred name, vorname, prénom, nombre, nome, voornaam, förnamn, imię, имя`,
  family: `last name, family name, surname, family name of student, student last name, last, family, nachname,
    familienname, zuname, nom de famille, nom, apellidos, apellido, cognome, sobrenome, achternaam, efternamn,
    nazwisko, фамилия`,
  email: `email, email address, student email, mail, e-mail-adresse, courriel, adresse de courriel, adresse e-mail,
    correo, correo electrónico, dirección de correo, e-mailadres, indirizzo email`,
  section: `section, sections, section name, class section, group, groups, tutorial, gruppe, gruppen, groupe,
    groupes, grupo, grupos, gruppo, gruppi, groep, class`,
  role: 'role, roles, course role, enrollment type, rolle, rollen, rol, ruolo',
  status: `enrollment status, enrolment status, registration status, enrollment state, anmeldestatus, status, statut,
    estado, stato`,
});

export const EMAIL = /^[^\s@]+@[^\s@]+$/;

export function looksLikeId(cell: string): boolean {
  return /^[#']?[\p{L}\d][\p{L}\d._/-]{0,30}$/u.test(cell) && /\d/.test(cell);
}

export function looksLikeName(cell: string): boolean {
  return /^['’]?\p{L}[\p{L}\p{M}\s.,'’‘"()·・‐–-]*$/u.test(cell);
}
