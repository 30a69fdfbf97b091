// This folder and its library load on first use.

import type { LineLimit, Table } from '../table';
import { tableOfPageSeats } from './pageSeats';
import { tablesOfPage } from './pageTables';

export function readPage(file: string, page: string, limit: LineLimit): Table[] {
  // Only a class can make a box a seat, so a page with none is parsed once.
  const seats = /class/i.test(page) && tableOfPageSeats(file, page, limit);
  return seats ? [seats] : tablesOfPage(file, page, limit);
}
