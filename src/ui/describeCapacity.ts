import type { Capacity } from '../state/figures';

export function describeCapacity(capacity: Capacity | undefined): string {
  if (!capacity) return '…';
  const { doubleSeated, withTablets, fullest } = capacity;
  const tablets = withTablets > doubleSeated ? ` (${withTablets} with tablets)` : '';
  return `${doubleSeated} double seated${tablets} · ${fullest} fullest`;
}
