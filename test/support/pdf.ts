import { extractText, getDocumentProxy } from 'unpdf';

/** The text of each page, as a reader's search would find it. */
export async function pdfPages(bytes) {
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

/** For each page, how far down its text reaches, from 0 to 1, and whether any leaves the margins. */
export async function pdfLayout(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = Array.from({ length: pdf.numPages }, async (_, at) => {
    const { items } = await (await pdf.getPage(at + 1)).getTextContent();
    const body = items.filter(({ str, transform }) => str.trim() && transform[5] > 45);
    return {
      filled: (800 - Math.min(...body.map(({ transform }) => transform[5]))) / 750,
      overflows: body.some(
        ({ transform, width }) => transform[0] > 0 && transform[4] + width > 560,
      ),
    };
  });
  return Promise.all(pages);
}
