import type { SittingLayout } from '../../workspace/layout';
import { rungInForce, totalsOf } from '../../workspace/summary';

/** What a room's display needs to know about the whole sitting. */
export interface Standing {
  rung: number;
  /** Most seats are committed, so it is the new ones that must stand out. */
  afterCommit: boolean;
}

export function standingOf({ answers }: SittingLayout, focus: number): Standing {
  const { request, figures } = answers[focus];
  const { committed, fresh } = totalsOf(request.candidates, figures);
  return {
    rung: rungInForce(request, figures),
    afterCommit: committed >= fresh && committed > 0,
  };
}
