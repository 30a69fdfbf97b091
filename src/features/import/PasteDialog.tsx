import { type ReactElement, useState } from 'react';
import { deliverText, type Expected, useInbox } from '../../state/inbox';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field } from '../../ui/fields';

const WORDS = {
  rooms: {
    title: 'Paste rooms',
    hint: 'A grid of seat labels or type codes, a line per seat, or room names with capacities.',
  },
  roster: {
    title: 'Paste a class list',
    hint: 'A table with its headings, or just a column of ids or names.',
  },
};

export function PasteDialog({ expected }: { expected: Expected }): ReactElement {
  const [text, setText] = useState('');
  return (
    <Dialog
      title={WORDS[expected].title}
      onClose={() => useInbox.setState({ pasting: undefined })}
      onSubmit={() => deliverText(text, expected)}
      actions={
        <Button type="submit" look="primary" disabled={text.trim() === ''}>
          Continue
        </Button>
      }
    >
      <Field label="Cells copied from a spreadsheet" hint={WORDS[expected].hint}>
        {(id) => (
          <textarea
            id={id}
            rows={10}
            spellCheck={false}
            wrap="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
            data-autofocus
          />
        )}
      </Field>
    </Dialog>
  );
}
