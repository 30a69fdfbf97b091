export const MAP_FONT = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** A generous estimate of a text's width in that font, in bold, in ems, so that geometry needs no font. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character >= '0' && character <= '9') width += 0.58;
    else if (' .,:-/()Iijl'.includes(character)) width += 0.35;
    else if ('MWmw@'.includes(character) || character > '\u1100') width += character > '\u1100' ? 1.05 : 0.95;
    else width += character === character.toLowerCase() ? 0.62 : 0.76;
  }
  return width;
}
