import type { End } from './choices';

const ROW_NAME = /^(\D{0,20}?)(\d{1,9}|\p{L}{1,3})$/u;

/** Negative if `a` is the earlier row (2 before 10, Z before AA); 0 if the labels do not say. */
function compareRowLabels(a: string, b: string): number {
  const [first, second] = [a, b].map((label) => ROW_NAME.exec(label.toUpperCase()));
  if (!first || !second || first[1] !== second[1]) return 0;
  const [left, right] = [first[2], second[2]];
  if (/\d/.test(left) !== /\d/.test(right)) return 0;
  if (/\d/.test(left)) return Number(left) - Number(right);
  return left.length - right.length || Number(left > right) - Number(left < right);
}

/** -1, 0 or 1 for each row and the next. */
export function labelSteps(labels: readonly string[]): number[] {
  return labels.slice(1).map((label, index) => Math.sign(compareRowLabels(label, labels[index])));
}

/** Row A, or row 1, is at the front. */
export function frontByLabels(labels: readonly string[]): End {
  return labelSteps(labels).reduce((sum, step) => sum + step, 0) < 0 ? 'last' : 'first';
}
