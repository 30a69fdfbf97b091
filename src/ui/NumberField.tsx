import { type ComponentProps, type ReactElement, useId, useState } from 'react';
import { endGroup } from '../state/store';

const LARGEST = 9_999_999;

interface NumberFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'max'> {
  value: number;
  /** Called with whole numbers in range only. */
  onChange(value: number): void;
  max?: number;
}

/** While its text is empty or half typed, the last good number stays in force, and the field says so. */
export function NumberField({ value, onChange, max = LARGEST, ...rest }: NumberFieldProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; value: number; isValid: boolean }>();
  // A change from elsewhere, such as undo, outdates what was typed.
  if (draft && draft.value !== value) setDraft(undefined);
  const hintId = useId();
  const isInvalid = draft?.isValid === false;
  const finish = (): void => {
    setDraft(undefined);
    endGroup();
  };

  return (
    <span className="number-field">
      <input
        type="number"
        inputMode="numeric"
        autoComplete="off"
        min={0}
        max={max}
        {...rest}
        value={draft?.text ?? value}
        aria-invalid={isInvalid || undefined}
        aria-describedby={isInvalid ? hintId : rest['aria-describedby']}
        onChange={({ target: { value: text } }) => {
          const isValid = /^\d+$/.test(text) && Number(text) <= max;
          setDraft({ text, isValid, value: isValid ? Number(text) : value });
          if (isValid) onChange(Number(text));
        }}
        onBlur={finish}
        onKeyDown={(event) => event.key === 'Enter' && finish()}
      />
      {isInvalid && (
        <span id={hintId} className="field-problem">
          Type a whole number{Number(draft.text) > max && ` up to ${max}`}. Still using {value}.
        </span>
      )}
    </span>
  );
}
