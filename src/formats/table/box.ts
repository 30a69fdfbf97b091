import { rowLetters } from '../../engine/labels';

/** A block of a sheet's cells, with both ends included. Lines count from 1 and columns from 0. */
export interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Address {
  line: number;
  column: number;
}

export function inReadingOrder(a: Address, b: Address): number {
  return a.line - b.line || a.column - b.column;
}

export function boxAround(cells: readonly Address[]): Box {
  const box = { top: Infinity, bottom: -Infinity, left: Infinity, right: -Infinity };
  for (const { line, column } of cells) {
    [box.top, box.bottom] = [Math.min(box.top, line), Math.max(box.bottom, line)];
    [box.left, box.right] = [Math.min(box.left, column), Math.max(box.right, column)];
  }
  return box;
}

export function isInBox({ top, bottom, left, right }: Box, { line, column }: Address): boolean {
  return line >= top && line <= bottom && column >= left && column <= right;
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function columnLetters(column: number): string {
  return rowLetters(column, false);
}

/** "B3". */
export function addressText({ line, column }: Address): string {
  return columnLetters(column) + line;
}

/** "B3:K20". */
export function boxText({ top, bottom, left, right }: Box): string {
  return `${addressText({ line: top, column: left })}:${addressText({ line: bottom, column: right })}`;
}

/** 1 for A, and 27 for AA. */
export function ordinalOfLetters(letters: string): number {
  return [...letters.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
}

export function parseAddress(text: string): Address | undefined {
  const [, letters, line] = /^\$?([A-Z]{1,6})\$?([1-9]\d{0,8})$/.exec(text.trim().toUpperCase()) ?? [];
  if (!letters) return undefined;
  return {
    line: Number(line),
    column: ordinalOfLetters(letters) - 1,
  };
}

export function parseBox(text: string): Box | undefined {
  const corners = text.split(':').map(parseAddress);
  return corners.length === 2 && corners.every((corner) => corner !== undefined)
    ? boxAround(corners)
    : undefined;
}
