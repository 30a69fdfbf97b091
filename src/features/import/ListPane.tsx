import { useRef, type ReactElement } from 'react';
import { groupBy } from '../../engine/groupBy';
import { columnLetters } from '../../formats/table/box';
import type { Columns } from '../../formats/table/headings';
import type { SheetView } from '../../formats/table/sheetView';
import { Select } from '../../ui/fields';
import { SheetPane } from './SheetPane';

const LONGEST_PREVIEW = 36;
const INSTRUCTIONS = 'The menu above each column says what it holds.';

interface ListPaneProps<Name extends string> {
  view: SheetView;
  fields: readonly { id: Name; label: string; group?: string }[];
  headers: string[];
  columns: Columns<Name>;
  /** Columns that are read together, whatever the menus say. */
  series?: { columns: number[]; label: string };
  onChange(columns: Columns<Name>): void;
}

/** A list as it looks, with a menu above each column. */
export function ListPane<Name extends string>({
  view,
  fields,
  headers,
  columns,
  series,
  onChange,
}: ListPaneProps<Name>): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef<{ column: number; before: Columns<Name>; after: Columns<Name> }>(undefined);
  const read = fields.filter(({ id }) => typeof columns[id] === 'number');
  const summary = [
    ...read.map(({ id, label }) => ({ label, columns: [columns[id] ?? 0] })),
    ...(series ? [series] : []),
  ].map(
    (each) =>
      `${each.label.toLowerCase()} (${each.columns.map((column) => columnLetters(column)).join(', ')})`,
  );
  const options = [...groupBy(fields, ({ group }) => group)].flatMap(([group, own]) => {
    const items = own.map(({ id, label }) => (
      <option key={id} value={id}>
        {label}
      </option>
    ));
    return group ? (
      <optgroup key={group} label={group}>
        {items}
      </optgroup>
    ) : (
      items
    );
  });

  function choose(column: number, field: string): void {
    // Arrow keys choose each meaning on the way, so one that was taken from another column goes back to it.
    const before =
      last.current?.column === column && last.current.after === columns ? last.current.before : columns;
    const others = Object.entries(before).map(([id, own]) => [id, own === column ? null : own]);
    const after = { ...Object.fromEntries(others), ...(field && { [field]: column }) };
    last.current = { column, before, after };
    onChange(after);
  }

  function openMenu(column: number): void {
    const menu = ref.current?.querySelector<HTMLSelectElement>(`[data-column="${column}"]`);
    menu?.focus();
    // Safari has no such method, and there the focus must do.
    menu?.showPicker?.();
  }

  function menuOf(column: number): ReactElement | false {
    const field = read.find(({ id }) => columns[id] === column)?.id;
    const inSeries = series?.columns.includes(column) ? series.label : undefined;
    return (
      column < headers.length && (
        <select
          aria-label={`${headers[column]} holds`}
          data-column={column}
          className={(field ?? inSeries) && 'read'}
          value={field ?? ''}
          onChange={({ target }) => choose(column, target.value)}
        >
          <option value="">{inSeries ?? 'Not read'}</option>
          {options}
        </select>
      )
    );
  }

  return (
    <div ref={ref} className="sheet-pointer">
      <SheetPane
        view={view}
        look="list"
        instructions={`${INSTRUCTIONS} Enter opens it.`}
        menuOf={menuOf}
        onCell={({ column }) => openMenu(column)}
      />
      <p className="hint">
        {INSTRUCTIONS} {summary.length > 0 && `Read: ${summary.join(', ')}.`}
      </p>
    </div>
  );
}

export function HeadingLineSelect({
  view,
  onChange,
}: {
  view: SheetView;
  onChange(line: number | null): void;
}): ReactElement {
  const lines = [
    ...groupBy(
      view.cells.filter(({ text }) => text),
      ({ line }) => line,
    ),
  ].map(([line, cells]): [string, string] => {
    const text = cells.map((cell) => cell.text).join(', ');
    return [
      String(line),
      `Line ${line}: ${text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text}`,
    ];
  });
  return (
    <div className="inline-field heading-line">
      <Select
        label="Headings"
        value={String(view.headerLine ?? '')}
        options={[['', 'None'], ...lines]}
        onChange={(line) => onChange(line ? Number(line) : null)}
      />
    </div>
  );
}
