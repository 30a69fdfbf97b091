import { anyOf, type Columns, hasColumn, paired, vocabulary } from '../table/headings';
import type { RosterField } from './choices';

/** Only a `RosterField` has a menu. The others complete a family name, or lead to a warning. */
export type RosterColumns = Columns<
  RosterField | 'particle' | 'secondFamily' | 'suspended' | 'available' | 'course'
>;

export function identifiesPeople(columns: RosterColumns): boolean {
  return hasColumn(columns, 'id', 'name', 'given', 'family', 'email');
}

const STUDENT = anyOf(
  `student stud stu std candidate pupil learner examinee alumno alumna alunno aluno estudante estudiante étudiant étudiante élève studente
  studenta studentu studenti studentski alumne stagiaire apprenant opiskelija hallgató elev sinhvien thí-sinh pelajar murid студент นักศึกษา นักเรียน นิสิต ученик ученика uczeń ucznia tanuló diák žák učenik الطالب schüler leerling siswa mahasiswa mhs peserta öğrenci sinh-viên học-sinh sv студента 学生 學生 考生 학생`,
);
const ID = anyOf(
  'id no nr num number nummer numero numer nomor broj číslo номер รหัส رقم code codigo codice cod kode mã mã-số matricule matrícula 番号 编号 번호',
);
const NAME = anyOf(
  'name full-name nombre nombre-completo nome naam nama nama-lengkap tên họ-tên ad-soyad adı-soyadı фио 姓名 氏名 名 이름',
);

export const ROSTER_HEADINGS = vocabulary<Exclude<keyof RosterColumns, 'notes'>>(
  {
    // The number on a student's card comes before a login, and that before a course system's own id, which nobody knows.
    id: `student sis id, student number, student no, student id, student id number, sis user id, sis id, org defined id, sid, pid,
    registration number, matriculation number, matrikelnummer, matrikelnr, matrnr, matrikel, mtknr, candidate number,
    candidate no, candidate id, exam number, exam no, cand no, roll number, roll no, university id, campus id, person id, person number, emplid, id number, id no,
    id-nummer, numéro étudiant, numéro d'étudiant, no étudiant, numéro d'identification, matricule, matrícula, matricola,
    número de id, studentnummer, 学号, 学籍番号, 학번, 學號, cod etu, code étudiant, code apogée, cne, sciper, öğrenci no, öğrenci numarası,
    nr albumu, numer indeksu, indeks, opiskelijanumero, studienummer, neptun kód, učo, mssv, mã sv, mã sinh viên, nim, npm, nrp, nis, nisn, nomor ujian, รหัสนักศึกษา,
    jmbag, broj indeksa, vpisna številka, osobní číslo, číslo studenta, факултетен номер, номер зачетки, номер зачетной книжки, αριθμός μητρώου, αεμ, الرقم الجامعي, شماره دانشجویی, תעודת זהות, no matrik, legajo, padrón, carnet, número de control, no control, nia, nie, niub, número mecanográfico, nusp, 学生番号, 出席番号, 受験番号, 准考证号, 수험번호, número de aluno, número de cuenta, número cuenta, carné, boleta, roll, rno, usn, sbd, số báo danh, inscrição, 考号, 学籍号, prn, reg no, hall ticket, lrn, adm no, perm id, perm number, perm, sis login id, identifiant, identificador, id, github id, user id, login id, net id, uni, username,
    login, anmeldename, benutzername, github username`,
    name: `full name, student name, candidate name, name of student, sortable name, name, student, candidate, display name,
    participant, vollständiger name, nom complet, nom et prénom, nombre completo, naam, 姓名, 氏名, 이름, фио, фамилия имя отчество, полное имя, names,
    students, candidates, sname, occupant, namn, navn,  név, ad soyad, adı soyadı, isim, imię i nazwisko, nome completo, nom prénom, apellidos y nombres,
    nombre y apellidos, apellidos y nombre, nombres y apellidos, apellido y nombre, nazwisko i imię, name vorname, nachname vorname,
    cognome e nome, cognome nome, alumno, aluno, estudiante, étudiant, studente, nama, nama lengkap, họ và tên, họ tên, 성명, 名前, піб, ονοματεπώνυμο,
    ime i prezime, prezime i ime, jméno a příjmení, příjmení a jméno, meno a priezvisko, nume și prenume, fullt navn, vardas pavardė, nom i cognoms, cognoms i nom, ชื่อ-สกุล, ชื่อ-นามสกุล, نام و نام خانوادگی, שם מלא, الاسم, שם, identifier`,
    given: `first name, given name, given names, first name of student, student first name, legal forename, legal first name, first names, forename, forenames, first, given,
    preferred name, vorname, prénom, nombre, nome, voornaam, förnamn, imię, имя, nombres, nombre 1, primer nombre, lib pr1 ind, fname, ad, adı, fornavn, etunimi,
    jméno, meno, ime, име, ім'я, vardas, vārds, eesnimi, roepnaam, voornamen, prénoms, rufname, primeiro nome, nome próprio, nama depan, שם פרטי, الاسم الأول, keresztnév, prenume, tên, όνομα, 名`,
    family: `last name, family name, surname, legal surname, legal last name, family name of student, student last name, last, family, nachname,
    familienname, zuname, nom de famille, nom, apellidos, apellido, cognome, sobrenome, achternaam, familienaam, apellido 1, primer apellido, apellido paterno, ap paterno, paterno, cognoms, cognom 1, primer cognom, last name 1, surname 1, efternamn, nazwisko,
    фамилия, lib nom pat ind, lname, soyad, soyadı, etternavn, efternavn, sukunimi, příjmení, priezvisko, prezime, priimek, прізвище, презиме, pavardė, uzvārds, perekonnanimi, nume de familie, nom d'usage, último nome, nama belakang, นามสกุล, שם משפחה, اسم العائلة, نام خانوادگی, vezetéknév, apelido, họ, họ đệm, họ và tên đệm, họ tên đệm, họ và đệm, họ và tên lót, họ và chữ lót, họ lót, επώνυμο, 姓`,
    particle: 'tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels, tussenv, infix, namenszusatz',
    secondFamily:
      'apellido 2, segundo apellido, apellido materno, ap materno, materno, cognom 2, segon cognom, second last name, second surname, last name 2, surname 2',
    email: `email, email address, student email, mail, e-mail-adresse, courriel, adresse de courriel, adresse e-mail, correo,
    correo electrónico, dirección de correo, e-mailadres, indirizzo email, e-post, e-posta, sähköposti, 邮箱`,
    section: `section, sections, section name, class section, group, groups, tutorial, gruppe, gruppen, groupe, groupes,
    grupo, grupos, gruppo, gruppi, groep, class, klass, klasse, classe, turma, şube, kelas, lớp, группа, 班级`,
    role: 'role, roles, course role, enrollment type, rolle, rollen, rol, ruolo',
    status: `enrollment status, enrolment status, registration status, enrollment state, anmeldestatus, status, statut, estado,
    stato`,
    suspended: 'suspended, gesperrt, suspendu, suspendido',
    available: 'availability, available, verfügbarkeit',
    course:
      'course, course code, course id, course name, subject, subject code, module, module code, kurs, ders, ders kodu, cours, curso, corso, przedmiot, disciplina, asignatura, materia, matière, fach, vak, mata kuliah, môn học, предмет, дисциплина, 课程, 课程名称, 科目, 과목',
  },
  [
    [
      'id',
      /^(student|stu|std|candidate|roll|reg(ister|istration|d)?|enroll?ment|matric(ulation)?|admission|index|hallticket|university(roll)?)s?(id|no|nr|num|number|code|roll(no|number)?)$/,
    ],
    // A form asks questions, and its own "ID" only counts the answers.
    ['id', /your(student|candidate|matriculation|registration|roll)(id|no|number)+$/, 3],
    ['id', new RegExp(paired(STUDENT, ID))],
    ['name', new RegExp(paired(STUDENT, NAME))],
    ['given', new RegExp(paired(STUDENT, anyOf('first-name given-name fname vorname prénom')))],
    ['given', /^(preferred|chosen|legal|official)+(or)?(first|given)names?$/],
    [
      'family',
      new RegExp(
        paired(STUDENT, anyOf('last-name family-name surname lname nachname apellidos soyad soyadı')),
      ),
    ],
    [
      'name',
      /^(stu|std|stud|students|candidates|participants?|learner|legal|official|english|chinese|korean|japanese)(full)?name$|^nameof(the)?(student|candidate)s?$|^studentfullname$|^\d*eleves?$/,
    ],
    ['email', /^(student|official|college|university|school|campus|preferred)?e?mail(id|address)?$/],
  ],
  new RegExp(`^(whatis|(please)?enter)?your|^${STUDENT}s?|${STUDENT}s?$`),
);

/** For a heading that is not known, as a `keyword`. */
export const ID_HEADING = new RegExp(`^${ID}|${ID}$`);
export const LOGIN_HEADING = /(id|handle|login|user(name)?|account|kennung)$/;
export const OTHER_NUMBER_HEADING = new RegExp(
  `^tel|${anyOf('phone telef mobile handy celular contact whatsapp телефон 电话 電話 手机 전화 zip postal postcode pincode plz birth geburt room seat team mark score note nota math')}`,
);

/** An export of accounts may have these, and whatever is read may end up on a door. */
export const SECRET_HEADING = new RegExp(
  anyOf(
    'password passwort passwd pwd contraseña senha mot-de-passe wachtwoord hasło şifre пароль 密码 密碼 secret token',
  ),
);

const DATE = /^((19|20)\d\d([-./])\d\d?\3\d\d?|\d\d?([-./])\d\d?\4(19|20)\d\d)$/;

export const EMAIL = /^[^\s@]+@[^\s@]+$/;

export function looksLikeId(cell: string): boolean {
  return (
    /^[#']?[\p{L}\p{Nd}][\p{L}\p{Nd}._/-]{0,35}$/u.test(cell) && /\p{Nd}/u.test(cell) && !DATE.test(cell)
  );
}

export function looksLikeName(cell: string): boolean {
  return /^['’]?\p{L}[\p{L}\p{M}\s.,'’‘"()·・○‐–-]*$/u.test(cell);
}
