import type { ReactElement } from 'react';
import { PreviewTable } from '../../ui/PreviewTable';
import { TextBox } from '../../ui/TextBox';
import { listedName, type Person } from '../../workspace/model/interchange';
import { describeNeeds } from '../../workspace/model/needs';

const COLUMNS = { id: 'Id', family: 'Family name', given: 'Given name', email: 'Email', section: 'Section' };

export function PeopleTable({ people }: { people: Person[] }): ReactElement {
  const hasNeeds = people.some(({ needs, notes }) => needs || notes);
  const fields = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter(
    (field) => !hasNeeds || (field !== 'email' && field !== 'section'),
  );
  return (
    <PreviewTable
      className="people"
      label="Preview of the class list"
      headings={[...fields.map((field) => COLUMNS[field]), ...(hasNeeds ? ['Needs'] : [])]}
      items={people}
      cellsOf={(person) => [
        ...fields.map((field) => person[field]),
        ...(hasNeeds
          ? [
              [describeNeeds(person), ...(person.notes ?? []).map((note) => `“${note}”?`)]
                .filter(Boolean)
                .join(', '),
            ]
          : []),
      ]}
    />
  );
}

export function ListChanges({ joined, left }: { joined: Person[]; left: Person[] }): ReactElement {
  return (
    <div className="field-row">
      {Object.entries({ joined, left }).map(([what, people]) => (
        <div key={what}>
          <h3>
            {people.length} {what} the class
          </h3>
          {people.length > 0 && (
            <TextBox
              label={`Who ${what}`}
              lines={people.map((person) => `${listedName(person)} ${person.id}`)}
            />
          )}
        </div>
      ))}
    </div>
  );
}
