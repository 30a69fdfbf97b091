import { keyword } from '../../table/cells';
import { anyOf } from '../../table/headings';
import type { SeatFacts } from '../draft';
import { roomInField } from '../roomName';
import { IS_ROOM_WORD } from '../roomWords';

const ROW_WORD = 'row|reihe|rangée|rang|fileira|fila|rij|rad|rząd|řada|sor|baris|hàng|sıra|ряд|парта|bench';
const ROW_NAME = new RegExp(
  `^(?:(?:${ROW_WORD}|r(?=\\d))[ .:-]{0,2}|第)?(\\p{L}{1,2}|\\d{1,3}|[IVX]{3,5}(?=[. ])|(?<=.)[IVX]{3,5})(?:[:.)]|[.,]0| ?[열행排列行]|(?:\\.|st|nd|rd|th)? (?:${ROW_WORD}))?$`,
  'iu',
);
const SAYS_ROW = new RegExp(`${ROW_WORD}|[열행排列行]`, 'iu');
const FRONT_MARK = new RegExp(
  `^(front(of(the)?(class)?(room|hall|class)|desk)?|(black|white|chalk|smart)?board|(teacher|instructor|professor|lecturer)s?(desk|table)?|${anyOf(
    `stage screen lectern podium tafel vorne pult bühne tableau estrade pizarra pizarrón tarima cattedra lavagna quadro lousa bord tablica tahta
    tábla tabule tavla taulu bàn-giáo-viên bàn-gv tanári-asztal tanári-pad tanár lehrertisch lehrerpult meja-guru öğretmen-masası mesa-do-professor yazı-tahtası kürsü papan-tulis bảng доска 白板 黑板 黒板 讲台 講台 教卓 칠판 교탁 강단 무대`,
  )})$`,
);
const FIXTURE = new RegExp(
  `^(main|front|back|rear)?${anyOf(
    `door doors exit entrance entry window windows pillar wall stairs steps walkway corridor passage invigilator my-desk tür eingang ausgang fenster säule gang
    porte entrée sortie fenêtre pilier couloir allée puerta ventana pilar pasillo porta finestra pilastro corridoio janela corredor kapı pencere pintu
    ajtó ablak drzwi okno dveře deur dörr jendela cửa cửa-ra-vào cửa-sổ lối-đi lối-ra 창가 창문 복도 앞문 뒷문 窓 窓側 廊下 廊下側 窗 窗户 走廊 дверь окно проход 门 門 前门 后门 前門 後門 过道 走道 通路 柱 出入口 출입문 통로`,
  )}$`,
);
const ROOM_WORD = /(^|\P{L})(theater|gym|refectory|sal|seminar|studio)(\P{L}|$)|教室|考场|考場|강의실|\d호/iu;
const PART_OF_A_ROOM =
  /\b(block|bloc|section|wing|side|left|right|cent(er|re)|middle|back|rear|upper|lower|balcony|gallery|aisle|walkway|corridor|door|exit|entry|entrance|window|stairs|server|store|staff|links|rechts|mitte|gang|gauche|droite|couloir|pasillo|corridoio|column|bench)\b|분단|組|组/i;
const BROKEN =
  /^(broken|faulty|hs|horsservice|averiado|defect|defekt|kaputt|gesperrt|guasto|roto|bozuk|rusak|故障|고장|outof(service|order))$/;

/** "C" for `C`, `Row C` or `C:`; "2" for `R2`. */
export function rowNameIn(text: string): string | undefined {
  // Rowan and Radu are people.
  return /^\p{Lu}\p{Ll}{3,}$/u.test(text) ? undefined : ROW_NAME.exec(text)?.[1];
}

/** `Row C` or `Bench 2`, with the word. */
export function saysRow(text: string): boolean {
  return (SAYS_ROW.test(text) && rowNameIn(text) !== undefined) || /^(table|desk) ?\d{1,3}:?$/i.test(text);
}

/** Also `Screen / front of room`. A row of nothing but T stands for the board in French and German plans. */
export function marksFront(texts: string[]): boolean {
  const words = [...new Set(texts)].join('');
  return (
    words.split(/[/()&+]| [-–] /).some((part) => FRONT_MARK.test(keyword(part))) ||
    (words === 'T' && texts.length > 1)
  );
}

/** A door, a pillar, the board. */
export function isFixture(text: string): boolean {
  return FIXTURE.test(keyword(text)) || marksFront([text]);
}

export function namesRoom(text: string): boolean {
  const hasWord =
    ROOM_WORD.test(text) || text.split(/[^\p{L}\p{M}]+/u).some((word) => IS_ROOM_WORD.test(keyword(word)));
  return (hasWord && !namesPartOfRoom(text)) || roomInField([text]) !== undefined;
}

export function namesPartOfRoom(text: string): boolean {
  return PART_OF_A_ROOM.test(text) || marksFront([text]);
}

/** What a mark beside a label says about its seat, if we know. */
export function meaningOfMark(mark: string): SeatFacts | undefined {
  const word = keyword(mark).normalize('NFC');
  if (/^(lh?|left(y|hand(ed)?)?|links)$/.test(word)) return { type: 'L' };
  if (/^(rh?|right(y|hand(ed)?)?)$/.test(word)) return { type: 'R' };
  if (/^(wheelchair|accessible|stepfree|ada)$/.test(word) || mark.includes('♿')) return { stepFree: true };
  // Without its accent, the Vietnamese word is a name.
  return BROKEN.test(word) || /^\P{L}*hỏng\P{L}*$/iu.test(mark) ? { outOfService: true } : undefined;
}
