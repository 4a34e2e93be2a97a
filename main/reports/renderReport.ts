import pdfmake from 'pdfmake';
import type { Content, Node, TDocumentDefinitions } from 'pdfmake/interfaces';
import { shortened } from '../../app/basics/names';
import { PRODUCT_NAME, PRODUCT_VERSION } from '../../app/basics/product';
import { LIGHT_THEME } from '../../app/charts/theme';
import {
  analysisReport,
  paperReport,
  type AnalysisContent,
  type PaperContent,
} from './analysisReports';
import {
  ACCENT,
  lowered,
  nodesWith,
  PAGE_MARGIN_PT,
  text,
  TEXT_WIDTH_PT,
  type FigureRoom,
  type Report,
} from './blocks';
import { fontsIn, TEXT_FONT } from './fonts';
import { methodSection } from './methodSection';
import { paintFigure, type Pdf } from './paintFigure';
import { scenarioReport, type ScenarioContent } from './scenarioReport';
import { studyReport, type StudyContent } from './studyReport';

export type ReportContent = ScenarioContent | StudyContent | AnalysisContent | PaperContent;

export interface ReportRequest {
  content: ReportContent;
  fontsDir: string;
}

function reportOf(content: ReportContent): Report {
  switch (content.kind) {
    case 'scenario':
      return scenarioReport(content);
    case 'analyses':
      return analysisReport(content);
    case 'paper':
      return paperReport(content);
    case 'study':
      return studyReport(content);
  }
}

function documentOf({ kicker, title, author, body }: Report): TDocumentDefinitions {
  const maker = `${PRODUCT_NAME} ${PRODUCT_VERSION}`;
  const muted = { fontSize: 8, color: LIGHT_THEME.mutedText };
  const shortTitle = shortened(title, 80);
  const titleBlock: Content = [
    text(kicker.toUpperCase(), { fontSize: 9, bold: true, color: ACCENT, characterSpacing: 1 }),
    text(title, { fontSize: title.length > 60 ? 15 : 22, bold: true, margin: [0, 3, 0, 3] }),
    text(
      `${author ? `${author} · ` : ''}${maker} · ${new Date().toISOString().slice(0, 10)}`,
      muted,
    ),
    { canvas: [{ type: 'rect', x: 0, y: 7, w: TEXT_WIDTH_PT, h: 1.5, color: ACCENT }] },
  ];
  return {
    info: { title, ...(author && { author }), creator: maker },
    language: 'en',
    pageSize: 'A4',
    pageMargins: [PAGE_MARGIN_PT, PAGE_MARGIN_PT, PAGE_MARGIN_PT, 50],
    defaultStyle: { font: TEXT_FONT, fontSize: 9.5, color: LIGHT_THEME.text },
    content: [titleBlock, ...body],
    footer: (page, pages) => ({
      columns: [
        text(`${shortTitle} · ${maker}`, muted),
        { ...text(`Page ${page} of ${pages}`, { ...muted, alignment: 'right' }), width: 80 },
      ],
      margin: [PAGE_MARGIN_PT, 18, PAGE_MARGIN_PT, 0],
    }),
  };
}

/** Below this share of a page, a heading would be parted from its table. */
const LOWEST_HEADING = 0.8;
const LONG_REPORT_PAGES = 12;

interface Layout {
  /** How many pages are filled, the last one in part. */
  pages: number;
  paint(): Promise<Uint8Array>;
}

async function layOut(content: ReportContent, figureHeightShare: number): Promise<Layout> {
  const report = reportOf(content);
  const rooms = new Map(
    nodesWith<FigureRoom>('placed', report.body).map((room, at) => [`figure ${at}`, room]),
  );
  for (const [id, room] of rooms) Object.assign(room, { id }, lowered(room, figureHeightShare));
  const places = new Map<string | undefined, Node['startPosition']>();
  // This is the one call that pdfmake tells where each block went.
  const pageBreakBefore = ({ id, startPosition, headlineLevel }: Node): boolean => {
    places.set(id, startPosition);
    return Boolean(headlineLevel) && startPosition.verticalRatio > LOWEST_HEADING;
  };
  const end = { id: 'end', canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: 0, color: '#ffffff' }] };
  const output = pdfmake.createPdf(
    {
      ...documentOf({ ...report, body: [...report.body, methodSection(report), end as Content] }),
      pageBreakBefore,
    },
    { bufferPages: true },
  );
  const pdf = (await output.getStream()) as Pdf;
  const { pageNumber, verticalRatio } = places.get('end')!;
  return {
    pages: pageNumber - 1 + verticalRatio,
    paint() {
      for (const [id, { placed }] of rooms) {
        pdf.switchToPage(places.get(id)!.pageNumber - 1);
        paintFigure(pdf, placed, places.get(id)!);
      }
      return output.getBuffer();
    },
  };
}

export async function renderReport({ content, fontsDir }: ReportRequest): Promise<Uint8Array> {
  pdfmake.setFonts(fontsIn(fontsDir));
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path.startsWith(fontsDir));
  const full = await layOut(content, 1);
  const endsWell = ({ pages }: Layout): boolean => pages < 1 || pages % 1 > 0.4;
  if (endsWell(full)) return full.paint();
  // A last page with little on it is mostly saved by lower figures. In a long report that may only leave another like it.
  const isLong = full.pages > LONG_REPORT_PAGES;
  for (const share of isLong ? [0.92, 0.85, 0.75] : full.pages % 1 < 0.2 ? [0.85, 0.75] : [0.85]) {
    const tight = await layOut(content, share);
    if (tight.pages < Math.floor(full.pages) && endsWell(tight)) return tight.paint();
  }
  return full.paint();
}
