import { sum } from '../../engine/counts';
import { fillOf, indexedColour } from './colours';
import { type NumberFormat, numberFormatOf } from './numberFormats';
import { type CellLook, SIDES } from './table';
import { attributesOf, contentOf, elements, type XmlElement } from './xml';

export interface CellStyle {
  format: NumberFormat;
  look: CellLook;
}

/** In the order in which cells number them. */
const THEME_COLOURS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(
  ' ',
);

function firstAttributes(xml: string, name: string): Partial<Record<string, string>> {
  for (const element of elements(xml, name)) return attributesOf(element);
  return {};
}

function fillIn(xml: string, theme: string): string | undefined {
  if ((firstAttributes(xml, 'patternFill').patternType ?? 'none') === 'none') return undefined;
  const { rgb, indexed, theme: slot, tint } = firstAttributes(xml, 'fgColor');
  const themed = slot === undefined ? '' : contentOf(theme, THEME_COLOURS[Number(slot)] ?? 'lt1');
  const digits =
    rgb?.slice(-6) ??
    firstAttributes(themed, 'srgbClr').val ??
    firstAttributes(themed, 'sysClr').lastClr ??
    indexedColour(Number(indexed));
  return fillOf(digits, Number(tint) || 0);
}

function sidesIn(xml: string): number {
  return sum(
    Object.entries(SIDES).map(([side, bit]) =>
      (firstAttributes(xml, side).style ?? 'none') === 'none' ? 0 : bit,
    ),
  );
}

function isStruck(font: string): boolean {
  const [strike] = elements(font, 'strike');
  return strike !== undefined && !/^(0|false)$/.test(attributesOf(strike).val ?? '');
}

/** By the number that a cell gives for its style. */
export function readStyles(xml: string, theme: string): CellStyle[] {
  const listIn = (list: string, item: string): XmlElement[] => [...elements(contentOf(xml, list), item)];
  const codes = new Map(
    listIn('numFmts', 'numFmt')
      .map(attributesOf)
      .map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  const scheme = contentOf(theme, 'clrScheme');
  const fills = listIn('fills', 'fill').map(({ content }) => fillIn(content, scheme));
  const borders = listIn('borders', 'border').map(({ content }) => sidesIn(content));
  const struck = listIn('fonts', 'font').map(({ content }) => isStruck(content));
  return listIn('cellXfs', 'xf')
    .map(attributesOf)
    .map(({ numFmtId, fillId, borderId, fontId }) => ({
      format: numberFormatOf(codes.get(numFmtId), Number(numFmtId)),
      look: {
        fill: fills[Number(fillId)],
        sides: borders[Number(borderId)] ?? 0,
        isStruck: struck[Number(fontId)],
      },
    }));
}
