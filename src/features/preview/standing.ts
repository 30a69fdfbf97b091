import type { SittingLayout } from '../../workspace/layout';
import { rungInForce } from '../../workspace/summary';

/** What a room's display needs to know about the whole sitting. */
export interface Standing {
  rung: number;
  afterCommit: boolean;
}

export function standingOf({ answers }: SittingLayout, focus: number): Standing {
  const { request, figures } = answers[focus];
  return {
    rung: rungInForce(request, figures),
    afterCommit: figures.rooms.some((room) => room.capacity[0] > 0),
  };
}
