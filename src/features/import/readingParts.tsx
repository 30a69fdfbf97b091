import type { ReactElement } from 'react';
import type { Decoding, Skipped } from '../../formats/source';
import { ENCODINGS } from '../../formats/text/encodings';
import { Select } from '../../ui/fields';
import { TextBox } from '../../ui/TextBox';
import { plural } from '../../workspace/model/wording';

// What the dialogs for rooms and for class lists have in common.

/** Offered only where the encoding was a guess. It stays once `chosen`, so that a choice can be corrected. */
export function EncodingSelect({
  decoding,
  chosen,
  onChange,
}: {
  decoding: Decoding | null;
  chosen?: string;
  onChange(encoding: string): void;
}): ReactElement | false {
  if (!decoding || (!decoding.guessed && chosen === undefined)) return false;
  const options = ENCODINGS.map(({ id, label }): [string, string] => [id, label]);
  if (!options.some(([id]) => id === decoding.encoding))
    options.unshift([decoding.encoding, decoding.encoding]);
  return (
    <Select
      label={decoding.guessed ? 'Encoding (a guess)' : 'Encoding'}
      value={decoding.encoding}
      options={options}
      onChange={onChange}
    />
  );
}

export function Remarks({ warnings, skipped }: { warnings: string[]; skipped: Skipped[] }): ReactElement {
  const lines = skipped.map(
    ({ line, reason, sheet }) => `${sheet ? `${sheet}, line` : 'Line'} ${line}: ${reason}`,
  );
  return (
    <>
      {warnings.length > 0 && <TextBox className="banner warning" label="Warnings" lines={warnings} />}
      {skipped.length > 0 && (
        <details open={skipped.length <= 5}>
          <summary>{plural(skipped.length, 'line')} skipped</summary>
          <TextBox label="Skipped lines" lines={lines} />
        </details>
      )}
    </>
  );
}
