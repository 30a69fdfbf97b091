import { expose } from 'comlink';
import { designate } from '../engine/designate';
import type { Request, RequestRoom } from '../engine/types';
import { adviceFor } from '../workspace/advice';
import { designateForApp } from '../workspace/designation';
import { packResult } from '../workspace/layout';
import { totalsOf } from '../workspace/summary';

const api = {
  designate: (requests: Request[]) => requests.map((request) => packResult(designateForApp(request))),
  advise: adviceFor,
  totals: (requests: Request[]) =>
    requests.map((request) => totalsOf(request.candidates, designateForApp(request))),
  /** On the ladder that both settings off give. */
  capacities: (rooms: RequestRoom[]) =>
    rooms.map((room) => designate({ candidates: 0, rooms: [room] }).rooms[0].capacity),
};

export type EngineApi = typeof api;

expose(api);
