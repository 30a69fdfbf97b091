// A program prints a record in its own language's brackets. Without them, it is a line of cells.

import { LINE_END } from './lineEnds';

const VALUE = String.raw`(?:'(?:[^'\n]|'')*'|-?[\d.]+|None|True|False|NULL|null|true|false|TRUE|FALSE)`;
const NAMES = String.raw`[\w\x60" ,]{1,500}`;
const INSERT = String.raw`insert into [\w\x60".]{1,80} ?(?:\((${NAMES})\))?(?: ?values ?)?`;
/** `(12, 'Ada')`, by itself or as a database takes it. */
const TUPLE = new RegExp(
  String.raw`^\s{0,20}(?:${INSERT}|values ?)?[([](${VALUE}(?:, ?${VALUE}){1,50})[)\]][,;]?$`,
  'i',
);
const STATEMENT = new RegExp(`^${INSERT}$`, 'i');
/** `room(b101, 40).` */
const FACT = /^\p{Ll}\w{0,30}\(([^()\n]{1,500})\)\.$/u;
/** `Student{id=1, name='Ada'}`, `Room [name=Elm, seats=40]` or `{'id': 1}`. */
const OBJECT = /^(?:\p{Lu}\w{0,30} ?[{[(]|\{)('?\w{1,30}'? ?[=:].{1,1000})[}\])],?$/u;

const quotedAsCsv = (cells: string): string =>
  cells.replace(
    /'((?:[^']|'')*)'/g,
    (_, text: string) => `"${text.replaceAll("''", "'").replaceAll('"', '""')}"`,
  );
const headingsOf = (names = ''): string => names.replace(/[`" ]/g, '');

export function withRecordsBared(text: string): string {
  if (!/[)\]}][,;.]?[ \t]{0,20}$/m.test(text.slice(0, 5_000))) return text;
  let headings: string | undefined;
  const lines = text.split(LINE_END).map((given) => {
    const line = given.trimEnd();
    const [isStatement, names] = STATEMENT.exec(line) ?? [];
    if (isStatement) return headingsOf(names);
    const [, ownNames, values] = TUPLE.exec(line) ?? [];
    headings ??= ownNames;
    if (values) return quotedAsCsv(values);
    return FACT.exec(line)?.[1].replaceAll("'", '"') ?? OBJECT.exec(line)?.[1].replaceAll("'", '') ?? given;
  });
  return (headings ? [headingsOf(headings), ...lines] : lines).join('\n');
}
