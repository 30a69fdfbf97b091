import { Parser } from 'htmlparser2';
import { refuse } from '../../messages';
import { SAVE_AS } from '../../text/fileKind';

/** The parser's time grows with the square of the depth. A page that never closes its tags may be deep by mistake. */
const DEEPEST = 5_000;
const UNSEEN = /^(script|style|title|template)$/;
export const HEADING = /^(h[1-6]|caption)$/;

export interface PageVisitor {
  open(name: string, attributes: Partial<Record<string, string>>): void;
  /** Only what a browser shows. */
  text(text: string): void;
  /** Once for each element, whether or not the page closes it. */
  close(name: string): void;
}

export function walkPage(file: string, page: string, visitor: PageVisitor): void {
  let [depth, unseen] = [0, 0];
  new Parser({
    onopentag(name, attributes) {
      if (++depth > DEEPEST) refuse(file, `this web page is nested too deeply. ${SAVE_AS}`);
      unseen += Number(UNSEEN.test(name));
      visitor.open(name, attributes);
    },
    ontext(text) {
      if (unseen === 0) visitor.text(text);
    },
    onclosetag(name) {
      depth--;
      unseen -= Number(UNSEEN.test(name));
      visitor.close(name);
    },
  }).end(page);
}
