import { createRequire } from 'node:module';
import type * as PdfMake from 'pdfmake';
import type { Content, ContentText, Style } from 'pdfmake/interfaces';
import { printable, SUBSTITUTE_PATTERN } from './printable';

const A4_WIDTH_PT = 595.28;
const MARGIN_PT = 36;
const LOWEST_HEADING_SHARE = 0.84;
export const CONTENT_WIDTH_PT = A4_WIDTH_PT - 2 * MARGIN_PT;

export const INK = {
  text: '#11161d',
  muted: '#4b5563',
  line: '#c3cad4',
  trace: '#003f9e',
  good: '#00653b',
  warning: '#7d4a00',
  critical: '#b0100c',
  simulated: '#4b23b5',
};

export interface Report {
  title: string;
  /** Marks every page. */
  simulated: boolean;
  fontSizePt: number;
  content: Content[];
}

/** Every text goes through here, so that none holds a character that the font lacks. */
export function text(words: string, style: Style = {}): ContentText {
  return { text: printable(words), ...style };
}

let loaded: Promise<typeof PdfMake> | undefined;

/** On first use only: most runs never make a PDF. It may read its two fonts, and nothing else. */
async function loadPdfMake(): Promise<typeof PdfMake> {
  const { default: pdfMake } = await import('pdfmake');
  const fontFile = (weight: string): string =>
    createRequire(import.meta.url).resolve(`pdfmake/fonts/Roboto/Roboto-${weight}.ttf`);
  const fonts = { normal: fontFile('Regular'), bold: fontFile('Medium') };
  pdfMake.setFonts({ Roboto: fonts });
  pdfMake.setUrlAccessPolicy(() => false);
  pdfMake.setLocalAccessPolicy((path) => Object.values(fonts).includes(path));
  return pdfMake;
}

/** A4 pages, each with its number and, for simulated data, a label. */
export async function renderPdf({
  title,
  simulated,
  fontSizePt,
  content,
}: Report): Promise<{ bytes: Buffer; pages: number }> {
  const pdfMake = await (loaded ??= loadPdfMake());
  const substituted = SUBSTITUTE_PATTERN.test(JSON.stringify(content));
  const remark = substituted
    ? 'Clearsky. [U+…] is the Unicode number of a character that the font lacks.'
    : 'Clearsky';
  const label = text('SIMULATED DATA: not a measurement of a real station', {
    bold: true,
    fontSize: 9,
    color: INK.simulated,
  });
  let pages = 0;
  const bytes = await pdfMake
    .createPdf({
      pageSize: 'A4',
      pageMargins: MARGIN_PT,
      info: { title, creator: 'Clearsky' },
      language: 'en-GB',
      defaultStyle: { font: 'Roboto', fontSize: fontSizePt, color: INK.text },
      header: simulated ? { ...label, margin: [MARGIN_PT, 20, MARGIN_PT, 0] } : undefined,
      footer(page, pageCount) {
        pages = pageCount;
        const columns = [
          { ...text(remark), width: '*' },
          { ...text(`Page ${page} of ${pageCount}`), width: 'auto' },
        ];
        return { columns, fontSize: 7, color: INK.muted, margin: [MARGIN_PT, 8, MARGIN_PT, 0] };
      },
      // A heading at the foot of a page goes with its section.
      pageBreakBefore: ({ headlineLevel, startPosition }) =>
        headlineLevel === 1 && startPosition.verticalRatio > LOWEST_HEADING_SHARE,
      content,
    })
    .getBuffer();
  return { bytes, pages };
}

const SCALES = [1, 0.85, 0.7, 0.55, 0.42, 0.3];

/** Lays a report out ever smaller until it fits one page. Nothing is cut off. */
export async function renderOnePage(layOut: (scale: number) => Report): Promise<Buffer> {
  for (const scale of SCALES) {
    const { bytes, pages } = await renderPdf(layOut(scale));
    if (pages === 1) return bytes;
  }
  throw new Error('The report does not fit one page.');
}
