import { cleanCell } from './cells';
import { cellCollector, type Fields, type LineLimit, type Table } from './table';

export function keysOf(records: Fields[]): string[] {
  return [...new Set(records.flatMap((fields) => fields.map(([key]) => key)))];
}

/** A line for each record, below a line of their keys. */
export function tableOfRecords(file: string, records: Fields[], limit: LineLimit): Table {
  const table: Table = { file, lines: [], isOfRecords: true };
  const collect = cellCollector(limit);
  const columns = new Map(keysOf(records).map((name, column) => [name, column]));
  for (const [name, column] of columns) collect(table, 1, column, cleanCell(name));
  records.forEach((fields, index) => {
    for (const [name, value] of fields)
      collect(table, index + 2, columns.get(name) ?? 0, cleanCell(String(value)));
  });
  return table;
}
