import type { ReactElement, ReactNode } from 'react';
import type { ListChoices, ListReading } from '../../formats/table/chosenList';
import { Select } from '../../ui/fields';
import { HeadingLineSelect, ListPane } from './ListPane';
import { EncodingSelect } from './readingParts';

// What the dialogs for class lists, timetables and head counts have in common.

interface ListProps<Name extends string> {
  reading: ListReading<Name>;
  choices: ListChoices<Name>;
  choose(choices: ListChoices<Name>): void;
}

function SourceSelects<Name extends string>({ reading, choices, choose }: ListProps<Name>): ReactElement {
  return (
    <>
      {reading.sheets.length > 1 && (
        <div className="inline-field">
          <Select
            label="Sheet"
            value={choices.sheet ?? reading.choices.sheet ?? ''}
            options={reading.sheets.map((name): [string, string] => [name, name])}
            onChange={(sheet) => choose({ sheet, headerLine: undefined, columns: undefined })}
          />
        </div>
      )}
      <EncodingSelect
        decoding={reading.decoding}
        chosen={choices.encoding}
        onChange={(encoding) => choose({ encoding })}
      />
    </>
  );
}

/** Which sheet, line and columns to read, beside `children`, which show what that gives. */
export function ListSheet<Name extends string>({
  reading,
  choices,
  choose,
  fields,
  children,
}: ListProps<Name> & { fields: readonly { id: Name; label: string }[]; children: ReactNode }): ReactElement {
  const { view, headers } = reading;
  return (
    <>
      <div className="row list-source">
        <SourceSelects reading={reading} choices={choices} choose={choose} />
        <HeadingLineSelect
          view={view}
          onChange={(headerLine) => choose({ headerLine, columns: undefined })}
        />
      </div>
      <div className="import-panes even">
        <ListPane
          key={view.sheet}
          view={view}
          fields={fields}
          headers={headers}
          columns={choices.columns ?? reading.choices.columns ?? {}}
          onChange={(columns) => choose({ columns })}
        />
        {children}
      </div>
    </>
  );
}
