// Lists that are kept beside a program are often YAML. As a plain value, it is searched for its list as JSON is.

import { parse } from 'yaml';

/** Only small whole numbers become numbers, so that the room 1.10 and the id 007 stay as they are written. */
function typed(_key: unknown, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (/^(~|null|)$/.test(value)) return null;
  return /^[1-9]\d{0,5}$/.test(value) ? Number(value) : value;
}

/** Nothing if it is not YAML after all: a printed report may look much like it. */
export function yamlValue(text: string): unknown {
  const tidy = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ').replaceAll('\t', '  ');
  try {
    // Checking that keys differ takes quadratic time.
    return parse(tidy, typed, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  } catch {
    return undefined;
  }
}
