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

function refuse(code: ParseErrorCode, _offset: number, _length: number, line: number, column: number): never {
  const cause = printParseErrorCode(code)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(
    `line ${line + 1}, column ${column + 1}: this is not valid JSON (${cause}). Correct it there and try again.`,
  );
}
