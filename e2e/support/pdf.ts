import { expect, type Page } from 'playwright/test';
import { getDocumentProxy } from 'unpdf';

export interface PdfPage {
  width: number;
  height: number;
  text: string;
  words: string[];
}

/** Prints as the browser's dialog would, with background graphics off, and checks what must hold for any page. */
export async function printToPdf(page: Page): Promise<PdfPage[]> {
  await page.locator('.paper[data-ready=true]').waitFor({ state: 'attached' });
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  const pages: PdfPage[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const sheet = await pdf.getPage(number);
    const { width, height } = sheet.getViewport({ scale: 1 });
    const items = (await sheet.getTextContent()).items.filter((item) => item.str?.trim());
    const text = items
      .map(({ str }) => str)
      .join(' ')
      .replace(/\s+/g, ' ');
    expect(text).toContain(`Page ${number} of ${pdf.numPages}`);
    const tiny = items.filter(({ transform: [, , , size] }) => size < 5.99);
    const clipped = items.filter(
      ({ transform: [, , , , x, y], width: length }) =>
        x < 18 || y < 18 || x + length > width - 18 || y > height - 18,
    );
    expect([...tiny, ...clipped], `tiny, turned or clipped text on page ${number}`).toEqual([]);
    pages.push({ width: Math.round(width), height: Math.round(height), text, words: text.split(' ') });
  }
  return pages;
}
