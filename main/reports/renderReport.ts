import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { PRODUCT_NAME, PRODUCT_VERSION } from '../../app/basics/product';
import { LIGHT_THEME } from '../../app/charts/theme';
import {
  analysisReport,
  paperReport,
  type AnalysisContent,
  type PaperContent,
} from './analysisReports';
import { ACCENT, PAGE_MARGIN_PT, text, TEXT_WIDTH_PT, type Report } from './blocks';
import { comparisonReport, type ComparisonContent } from './comparisonReport';
import { fontsIn, TEXT_FONT } from './fonts';
import { scenarioReport, type ScenarioContent } from './scenarioReport';

export type ReportContent = ScenarioContent | ComparisonContent | AnalysisContent | PaperContent;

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
    case 'comparison':
      return comparisonReport(content);
  }
}

function documentOf({ kicker, title, body }: Report): TDocumentDefinitions {
  const maker = `${PRODUCT_NAME} ${PRODUCT_VERSION}`;
  const muted = { fontSize: 8, color: LIGHT_THEME.mutedText };
  const shortTitle = [...title].length > 45 ? `${[...title].slice(0, 44).join('')}…` : title;
  const titleBlock: Content = [
    text(kicker.toUpperCase(), { fontSize: 9, bold: true, color: ACCENT, characterSpacing: 1 }),
    text(title, { fontSize: title.length > 60 ? 15 : 22, bold: true, margin: [0, 3, 0, 3] }),
    text(`${maker} · ${new Date().toISOString().slice(0, 10)}`, muted),
    { canvas: [{ type: 'rect', x: 0, y: 7, w: TEXT_WIDTH_PT, h: 1.5, color: ACCENT }] },
  ];
  return {
    info: { title, creator: maker },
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

export function renderReport({ content, fontsDir }: ReportRequest): Promise<Uint8Array> {
  pdfmake.setFonts(fontsIn(fontsDir));
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path.startsWith(fontsDir));
  return pdfmake.createPdf(documentOf(reportOf(content))).getBuffer();
}
