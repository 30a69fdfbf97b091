import { refuse } from '../messages';

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position && `, line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`;
    const cause = message.replace(/ in JSON at .*/s, '').replace(/\s+/g, ' ');
    refuse(
      `${file}${line ?? ''}`,
      `not valid JSON (${cause}). Look for a stray comma, a comment or a missing bracket`,
    );
  }
}
