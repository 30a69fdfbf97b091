import type { SeatType } from '../../engine/types';
import type { RoomSheet } from '../../workspace/model/interchange';
import type { Skipped } from '../source';
import type { ViewCell } from '../table/sheetView';
import type { End, Side } from './choices';
import type { Origin } from './pointing';

export interface DraftCell {
  column: number;
  /** Left out where the file gives none. */
  type?: SeatType | 'floor';
  /** Where the file gives no label, the seat is named after its row and `number`, or else its column. */
  label?: string;
  number?: string;
  aisleAfter?: boolean;
  outOfService?: boolean;
  stepFree?: boolean;
}

/** What a mark, or the user, may say of a seat. */
export type SeatFacts = Pick<DraftCell, 'type' | 'outOfService' | 'stepFree'>;

export interface DraftRow {
  label?: string;
  /** From left to right. Floor between them needs no entry. */
  cells: DraftCell[];
}

export type Whereabouts = Pick<RoomSheet, 'building' | 'campus'>;

/** A room as its file describes it: in the file's order, with nothing filled in and nothing allocated for gaps. */
export interface DraftRoom {
  name: string;
  /** For messages. */
  place: string;
  rows: DraftRow[];
  /** The best guess; left out where the format leaves no doubt. */
  front?: End;
  /** The sheet draws the front below the seats, so it shows the room from above. */
  isUpsideDown?: boolean;
  defaultType?: SeatType;
  whereabouts?: Whereabouts;
}

/** What a reader has to tell the user. */
export interface Notes {
  warnings: string[];
  skipped: Skipped[];
}

/** A drawing, read with its front at one side. */
interface Sideways {
  /** Where the sheet shows that it is so. */
  side?: Side;
  /** To be said unless the user has chosen the front. */
  warning?: string;
  /** With the front row first. */
  draft(side: Side): DraftRoom;
}

/** A room, with where and how it was read. */
export interface FoundRoom {
  /** What kind of file holds it, in words. */
  shape: string;
  draft: DraftRoom;
  origin: Origin;
  /** Of a drawn room, the cells that became its seats. */
  seats?: ViewCell[];
  sideways?: Sideways;
}
