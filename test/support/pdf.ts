import { extractText } from 'unpdf';

/** The text of each page, as a reader's search would find it. */
export async function pdfPages(bytes) {
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) => page.replace(/\s+/g, ' '));
}
