import { SEAT_CODES, SEAT_TYPES } from '../../engine/seatTypes';
import type { SeatType } from '../../engine/types';
import { keyword } from '../table/cells';
import { anyOf, type Columns, paired, vocabulary } from '../table/headings';
import type { RoomField } from './choices';

/** A `code` names a room that has no other name. The two indexes appear in our own exports, where names alone would not tell rooms or rows apart. */
export type RoomColumns = Columns<RoomField | 'code' | 'layout' | 'roomIndex' | 'rowIndex'>;

const ROOM = `${anyOf('exam examination test testing class lecture study')}?${anyOf(
  `room hall venue lab laboratory theatre auditorium salle amphi local aula aule sala sale sali raum räume hörsaal saal derslik sınıf sinif
  salon salone ruang ruangan phòng phòng-thi phòng-học lokaal lokalen zaal učebna místnost učionica dvorana predavalnica terem tanterem huone lokale rom ambiente espacio espaço laboratorio auditório anfiteatro amphithéâtre bilik dewan αίθουσα αμφιθέατρο אולם חדר аудиторія قاعة القاعة аудитория аудитории 教室 考场 考場 试室 机房 강의실 열람실 고사장 ห้อง`,
)}`;
const BUILDING = anyOf(
  'building bldg gebäude bâtiment edificio gebouw budynek gedung prédio tòa-nhà 教学楼 건물',
);
const NAME = anyOf(
  'name nom nombre nome naam nama nazwa název naziv navn namn nimi név denumire назва όνομα اسم adı adi tên bezeichnung désignation libellé intitulé название 名称 名稱 名 명',
);
const CODE = anyOf(
  'no nr num number nummer numero numer nomor id code codigo codice cod kod kode kodu mã номер 编号 番号 号 번호',
);
const CAPACITY = anyOf(
  `capaci kapasit kapacit kapazität capienza aforo lotação pojemność férőhely kontenjan daya-tampung sức-chứa вместимость місткість χωρητικότητα
  ظرفیت السعة سعة קיבולת ёмкость капацитет 容量 容纳 容納 収容 定員 定员 座位数 座位數 座席数 수용 정원 좌석수 전체좌석 총좌석 ความจุ`,
);
const SEATS = anyOf(
  `seats chairs students persons people places plätze sitzplätze posti asientos plazas puestos sillas lugares cadeiras carteiras assentos
  vagas kursi stoelen plaatsen zitplaatsen platser miejsc miejsca míst mjesta mesta locuri paikat paikkoja paikka butacas spaces plasser pladser місць θέσεις مقاعد מקומות מושבים ที่นั่ง chỗ chỗ-ngồi koltuk sıra мест`,
);
const HOW_MANY = anyOf(
  `max maximum limit total num no n number available count nb nbr nombre anzahl numero cantidad qtd qtde quantidade jumlah aantal antal liczba ilość
  počet số sayısı sayisi количество кол-во кількість määrä αριθμός عدد מספר จำนวน`,
);
const ROWS = anyOf('rows reihen rangs rangées filas fileiras file righe rijen baris rzędów рядов hàng');
const COLUMNS = anyOf('spalten colonnes columnas colunas colonne kolommen kolom kolumn sütun cột');
const PER = anyOf('per in-each in-a pro par por je в за на mỗi tiap');
const BENCHES = anyOf(
  'benches desks tables bänke tische bancs pupitres mesas bancos tavoli banchi ławek stolików парт столов meja bàn',
);
const BENCH = anyOf('bench desk table bank tisch banc mesa banco tavolo ławkę партой партою парте meja bàn');
const ROW = anyOf('row reihe rang rangée fila fileira rij baris ряду hàng');
const COUNT_OF = `(?:${HOW_MANY}(?:of|de|di)?)`;
const EXAM = anyOf(
  'exam eksam final test writing tentti vizsga zkoušk εξέτασ εξετάσ іспит בחינ klausur prüfung tentamen esame exame prova egzamin экзамен امتحان สอบ sınav sinav ujian 考试 試験 시험',
);
const PARTLY = anyOf('min minimum minima available remaining');
const NOT_OF_A_BENCH = '^(?!.*(bench|desk))';

/** Beside a size it is the room's, and beside a seat it may be a person's. */
export const BARE_NAME = new RegExp(`^${NAME}$`);

export const IS_EXAM = new RegExp(`^${EXAM}(s|en|ination)?$`);
/** What may follow a number of seats. */
export const SEAT_UNIT = new RegExp(
  `^(${SEATS}|${anyOf('pl seat seater desks pcs pax alumnos alunos estudiantes élèves étudiants studenti öğrenci kişi kişilik osób места место человек personen personnes personas orang 人 名 席 座 석 명')})$`,
);
export const IS_ROOM_WORD = new RegExp(`^${ROOM}$|(raum|saal|zaal|halle|enhal|sali)$`);
export const IS_ROOM_HEADING = new RegExp(
  `^${ROOM}$|${paired(ROOM, NAME)}|${paired(ROOM, CODE)}|^${anyOf('地点 地點 考试地点 試験室 장소')}$`,
);

/** Kept apart from the other headings, since it does not show that a table is about seats. */
export const IN_SERVICE = new RegExp(
  `^(is|seat)?${anyOf('available availability usable in-service enabled active verfügbar disponible disponibile disponível beschikbaar')}$`,
);

export const ROOM_HEADINGS = vocabulary<Exclude<keyof RoomColumns, 'inService'>>(
  {
    room: `room, room name, room id, room code, room number, room no, rm, hall, venue, classroom, raum, hörsaal, saal, salle, aula, sala,
    zaal, salón, lokal, sal, derslik, ruang, ruangan, phòng, аудитория, кабинет, зала, 教室, 考场, 강의실, location name, space name, location, where, name, nom, nombre, nome`,
    code: 'id, code, number, no, kod, código, codice',
    building:
      'building, building name, building code, bldg, gebäude, bâtiment, edificio, gebouw, byggnad, bina, prédio, корпус, сграда',
    campus: 'campus, campus name, site, standort',
    section: 'section, block, block name, block no, zone, sector, bereich, sektor',
    row: 'row, row label, row name, row letter, row number, row no, reihe, rang, rangée, fila, fileira, rij, řada, sor, rad, row id, row num, seat row, row seat, table name, grid row, 행, 行, 排, 排号, ряд, rząd, hàng, baris, שורה, σειρά, table no, table number, table, table id',
    seat: `seat, seat number, seat no, column, col, platz, sitz, sitzplatz, platznummer, place, siège, asiento, posto, stoel, seat num,
    number seat, seat column, seat col, grid column, grid col, column number, column no, col no, seat range, desk, desk number, desk no, plats, 座席番号, 座位号, 좌석번호, 좌석, 座位, 座席, 座号, 열, 列, 列号, место, місце, מושב, مقعد, رقم المقعد, θέση, butaca, miejsce, ghế, kolom, columna, coluna, spalte, bench, bench no, bench num, bench number,
    carteira, cadeira, assento, postazione, pupitre, plaats, místo, số ghế, chỗ ngồi, vị trí ngồi, no kursi, nomor kursi, no meja, nomor meja, koltuk no, masa no, ที่นั่ง, เลขที่นั่ง, 机位, 机位号, 座號, 座位號, 자리,
    pc, pc no, pc number, computer no, computer number, workstation, machine no, system no`,
    type: 'type, seat type, type code, typ, tipo, dex, hand, handedness',
    aisleAfter: 'aisle after, aisle right, gang danach',
    label: 'label, seat label, seat name, seat code, seat id, seat tag',
    outOfService: 'out of service, broken, out of order, unusable, defect, defekt, hors service',
    stepFree:
      'step-free, accessible, wheelchair, wheelchair accessible, wheelchair access, ada, barrierefrei, rollstuhl, pmr',
    lefty: 'lefty, left-handed, left hand, linkshänder, gaucher',
    x: 'x, position x, x position, pos x, x pos, x axis, x coordinate, x coord',
    y: 'y, position y, y position, pos y, y pos, y axis, y coordinate, y coord',
    capacity: `exam capacity, exam seats, exam desks, capacity, seating capacity, seats, number of seats, places, size, kapazität, plätze, sitzplätze,
    capacité, capacidad, capienza, capaciteit, capacidade, kapasite, kapacitet, kapasitas, platser, posti, aforo, cupo, sức chứa, вместимость, посадочных мест, мест, места,
    容量, 座位数, 定員, cap, seating strength, sitting strength, max occupancy, max occ, occupancy, max occupants, personen, seat limit, limit, chairs, cadeiras, sillas, lugares`,
    rows: 'rows, reihen, rangées, rangs, filas, righe, rijen, linhas, 行数',
    perRow: 'seats per row, columns, cols, spalten, colonnes, columnas, colonne, kolommen, colunas, 列数',
    layout: 'layout, seat matrix, matrix, seating layout, grid, rows x columns, rows x cols, rows by columns',
    benches: 'benches per row, benches, desks per row, tables per row',
    perBench:
      'seats per bench, students per bench, bench capacity, bench size, seats per desk, seats per table, seats per block',
    first:
      'first seat, from seat, seat from, start seat, first desk, platz von, ממושב, desde, von, first, from, start',
    last: 'last seat, to seat, seat to, end seat, last desk, platz bis, עד מושב, hasta, bis, last, to, end',
    roomIndex: 'room index',
    rowIndex: 'row index',
  },
  [
    ['perBench', /per(bench|desk|table)$|^(bench|desk)(capacities|sizes)$/],
    [
      'perRow',
      /^(seats|students|places|chairs)?(per|ineach|ina)row$|^(max|total|num|no|n|number|seat)(of)?col(umn)?s$|^col(umn)?s?count$/,
    ],
    ['rows', /^(max|total|num|no|n|number|seat)(of)?rows$|^rows?count$/],
    ['perRow', new RegExp(`^${COUNT_OF}?${SEATS}${PER}${ROW}$`)],
    ['perRow', new RegExp(paired(COLUMNS, HOW_MANY))],
    ['rows', new RegExp(paired(ROWS, HOW_MANY))],
    ['perBench', new RegExp(`^${SEATS}${PER}${BENCH}$`)],
    [
      'benches',
      new RegExp(
        `^${COUNT_OF}?(${BENCHES}|${BENCH})${PER}${ROW}$|^${COUNT_OF}${BENCHES}$|^(no|num|number)of${BENCH}$`,
      ),
    ],
    ['layout', /.layout$/],
    ['benches', /^benchcount$/],
    // The seats for an examination count for more than those for a lecture.
    [
      'capacity',
      new RegExp(
        `${NOT_OF_A_BENCH}(?=.*${EXAM}).*(${CAPACITY}|${SEATS}|desks|seating$|cap$)|^cap(?=.*${EXAM})|^howmany.*${EXAM}|^(so)?cho(ngoi)?thi$`,
      ),
      1.5,
    ],
    // The least, or what is left today, will do only where nothing says how many there are.
    [
      'capacity',
      new RegExp(`^${PARTLY}(${CAPACITY}\\w*|seats)$|^(${CAPACITY}\\w*|seats)${PARTLY}$`),
      Number.MAX_SAFE_INTEGER,
    ],
    [
      'capacity',
      new RegExp(
        `${NOT_OF_A_BENCH}.*${CAPACITY}|${paired(SEATS, HOW_MANY)}|^${anyOf('asientos butacas plazas puestos θέσεις مقاعد מקומות מושבים carteiras assentos vagas plaatsen zitplaatsen miejsca locuri plasser pladser paikkoja')}$|^(seat|station)count$|(max|seating)cap$`,
      ),
    ],
    ['capacity', new RegExp(paired(ROOM, `(?:size|cap|${SEATS})`))],
    ['room', new RegExp(`^${ROOM}s?$|${paired(ROOM, NAME)}`)],
    ['room', new RegExp(paired(ROOM, CODE))],
    ['room', BARE_NAME],
    ['room', /^\p{sc=Han}{1,4}[室厅廳](名称?)?$/u],
    ['building', new RegExp(`^${BUILDING}$|${paired(BUILDING, NAME)}`)],
    ['building', new RegExp(paired(BUILDING, CODE))],
  ],
);

export const FLOOR_CODE = 'NONE';
export const TYPE_CODES = Object.values(SEAT_CODES).join(', ');

const TYPES = new Map<string, SeatType | 'floor'>([
  ...SEAT_TYPES.flatMap((type) => [type, SEAT_CODES[type]].map((word) => [keyword(word), type] as const)),
  ...['left', 'lh', 'lefty', 'lefthanded'].map((word) => [word, 'L'] as const),
  ...['right', 'rh', 'righty', 'righthanded'].map((word) => [word, 'R'] as const),
  ...[FLOOR_CODE, 'floor', 'aisle', 'gap'].map((word) => [keyword(word), 'floor'] as const),
]);

export function typeIn(cell: string): SeatType | 'floor' | undefined {
  return /^[.|_–—-]+$/.test(cell) ? 'floor' : TYPES.get(keyword(cell));
}
