import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../../engine/inputError';

/** Browsers word their JSON errors differently and some give no place, so a second parser finds it. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('the file is empty.');
  try {
    return JSON.parse(text);
  } catch {
    try {
      visit(text, { onError: refuse }, { disallowComments: true });
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
    throw new InputError('this is not valid JSON.');
  }
}

/** Also takes a record on each line, as databases export them. */
export function parseJsonLines(text: string): unknown {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  if (lines.length < 2 || !lines.every((line) => /^\s*\{.*\},?\s*$/.test(line))) return parseJson(text);
  try {
    return lines.map((line) => JSON.parse(line.trimEnd().replace(/,$/, '')));
  } catch {
    return parseJson(text);
  }
}

/** Whether it is a request or an Artemis room, which have readers of their own. */
export function hasLayout(text: string): boolean {
  return (
    /"rows"\s*:\s*\[(?!\s*[[{]|(\s*\d+\s*,){2})/.test(text) ||
    (/"rows"\s*:\s*\[/.test(text) && /"(position|candidates)"\s*:/.test(text))
  );
}

function refuse(code: ParseErrorCode, _offset: number, _length: number, line: number, column: number): never {
  const cause = printParseErrorCode(code)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(
    `line ${line + 1}, column ${column + 1}: this is not valid JSON (${cause}). Correct it there and try again.`,
  );
}
