import { keyword } from '../../table/cells';
import { EAST_ASIAN_FAMILY_NAMES, FAMILY_ENDINGS, FAMILY_NAMES, SPANISH_FAMILY_NAMES } from './familyNames';
import { GIVEN_NAMES } from './givenNames';

const plain = (word: string): string => keyword(word).replaceAll('ß', 'ss').replaceAll('ς', 'σ');

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

const GIVEN = new Set(wordsOf(GIVEN_NAMES).map(plain));
const SPANISH = new Set(wordsOf(SPANISH_FAMILY_NAMES));
const FAMILY = new Set([...SPANISH, ...wordsOf(FAMILY_NAMES).map(plain)]);
const SPANISH_FORM = /...ez$/;
const FAMILY_FORM = new RegExp(`^mc|...(?:ez|${wordsOf(FAMILY_ENDINGS).map(plain).join('|')})$`);
const EAST_ASIAN_NAME = new RegExp(
  `^(?:${wordsOf(EAST_ASIAN_FAMILY_NAMES).join('|')})\\s?[\\p{sc=Han}\\p{sc=Hangul}\\p{sc=Hiragana}]{0,3}$`,
  'u',
);

/** 1 for a given name, -1 for a family name, and 0 for a word that is both, or is not known. */
export function givenness(word: string): number {
  const name = plain(word.split('-')[0]);
  if (GIVEN.has(name)) return FAMILY.has(name) ? 0 : 1;
  return FAMILY.has(name) || FAMILY_FORM.test(name) || (word.length <= 2 && EAST_ASIAN_NAME.test(word))
    ? -1
    : 0;
}

export function isSpanishFamilyName(word: string): boolean {
  return SPANISH.has(plain(word)) || SPANISH_FORM.test(plain(word));
}

export function isVietnameseFamilyName(word: string): boolean {
  return /^(nguyen|tran|le|pham|hoang|huynh|phan|vu|vo|dang|bui|do|ho|ngo|duong|doan|truong)$/.test(
    plain(word),
  );
}

export function endsAsFamilyName(text: string): boolean {
  return FAMILY_FORM.test(plain(text));
}

/** An ending alone is not enough: "Boston" and "Hessen" have one. */
export function hasKnownName(text: string): boolean {
  const words = text.split(/[\s,-]+/).map(plain);
  return EAST_ASIAN_NAME.test(text) || words.some((word) => GIVEN.has(word) || FAMILY.has(word));
}
