import { color } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { sum } from '../../app/basics/maths';
import { toRgb } from '../../app/charts/colourScale';
import { init, setUpECharts } from '../../app/charts/echarts';
import type { Figure, Raster } from '../../app/charts/figure';
import { LIGHT_THEME } from '../../app/charts/theme';
import { runsOf, TEXT_FONT } from './fonts';
import { PdfPen } from './pdfPen';

// ECharts lays a figure out, and its shapes are drawn straight into the PDF. By way of SVG text, a
// report takes twice the time and memory, and a label can have only one font.

setUpECharts(SVGRenderer);

/** Cells come out at about 300 dots an inch; lines and text are vectors. */
const RASTER_PIXEL_RATIO = 3;
export const PIXELS_PER_PT = 1.4;

type Matrix = [number, number, number, number, number, number];

/** What is read of ECharts' shapes, labels and images. */
interface Shape {
  type: string;
  invisible?: boolean;
  transform?: Matrix | null;
  __clipPaths?: Shape[] | null;
  shape: object;
  style: Partial<
    Record<
      'x' | 'y' | 'width' | 'height' | 'lineWidth' | 'opacity' | 'fillOpacity' | 'strokeOpacity',
      number
    >
  > &
    Partial<Record<'fill' | 'stroke' | 'text' | 'font' | 'textAlign' | 'lineJoin', string>> & {
      lineDash?: number[] | string | false;
      strokeNoScale?: boolean;
      image?: Raster;
    };
  getUpdatedPathProxy(): { rebuildPath(pen: PdfPen, share: number): void };
  getLineScale(): number;
}

/** pdfmake's document, which knows the report's fonts. */
export type Pdf = PDFKit.PDFDocument & {
  fonts: Record<string, { normal: string; bold: string }>;
};

/** Says whether there was anything to trace. */
function trace(pdf: Pdf, shape: Shape): boolean {
  const pen = new PdfPen();
  shape.getUpdatedPathProxy().rebuildPath(pen, 1);
  if (pen.operators.length) pdf.addContent(pen.operators.join('\n'));
  return pen.operators.length > 0;
}

function inkOf(name = 'none', opacity = 1): [[number, number, number], number] | undefined {
  const [red, green, blue, alpha = 0] = color.parse(name) ?? [];
  return alpha * opacity > 0 ? [[red, green, blue], alpha * opacity] : undefined;
}

function paintPath(pdf: Pdf, shape: Shape): void {
  const { opacity = 1, fillOpacity = 1, strokeOpacity = 1, lineWidth = 1, ...style } = shape.style;
  const fill = inkOf(style.fill, opacity * fillOpacity);
  const stroke = lineWidth > 0 && inkOf(style.stroke, opacity * strokeOpacity);
  if (!fill && !stroke) return;
  if (fill) pdf.fillColor(...fill);
  if (stroke) {
    const scale = (style.strokeNoScale && shape.getLineScale()) || 1;
    const named = { dashed: [4 * lineWidth, 2 * lineWidth], dotted: [lineWidth] };
    const dashes = Array.isArray(style.lineDash)
      ? style.lineDash
      : named[style.lineDash as 'dashed'];
    pdf
      .strokeColor(...stroke)
      .lineWidth(lineWidth / scale)
      .lineJoin(style.lineJoin ?? 'miter');
    if (dashes) pdf.addContent(`[${dashes.join(' ')}] 0 d`);
  }
  if (trace(pdf, shape)) pdf.addContent(fill && stroke ? 'B' : fill ? 'f' : 'S');
}

/** A label is anchored at its middle height. */
function paintLabel(pdf: Pdf, { style }: Shape): void {
  const { text = '', font = '', x = 0, y = 0, textAlign } = style;
  const fill = inkOf(style.fill, style.opacity);
  if (!fill) return;
  const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 12);
  const weight = font.includes('bold') ? 'bold' : 'normal';
  const inFont = (name = TEXT_FONT): Pdf => pdf.font(pdf.fonts[name][weight], size);
  const runs = runsOf(text);
  const widths = runs.map((run) => inFont(run.font).widthOfString(run.text));
  let left = x - sum(widths) * (textAlign === 'center' ? 0.5 : textAlign === 'right' ? 1 : 0);
  pdf.fillColor(...fill);
  runs.forEach((run, at) => {
    inFont(run.font).text(run.text, left, y + 0.35 * size, {
      lineBreak: false,
      baseline: 'alphabetic',
    });
    left += widths[at];
  });
}

function withoutOpacity(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array((3 * rgba.length) / 4);
  for (let at = 0; at < rgb.length; at++) rgb[at] = rgba[at + Math.floor(at / 3)];
  return rgb;
}

function paintRaster(pdf: Pdf, { style }: Shape): void {
  const { x = 0, y = 0, width = 0, height = 0, opacity = 1 } = style;
  const raster = style.image!;
  const { palette, pixels } = raster;
  const colours = palette && Buffer.from([255, 255, 255, ...palette.flatMap(toRgb)]);
  const image = pdf.ref({
    Type: 'XObject',
    Subtype: 'Image',
    Width: raster.width,
    Height: raster.height,
    BitsPerComponent: 8,
    ...(palette
      ? { ColorSpace: ['Indexed', 'DeviceRGB', palette.length, colours], Mask: [0, 0] }
      : { ColorSpace: 'DeviceRGB' }),
  });
  image.end(palette ? pixels : withoutOpacity(pixels));
  (pdf.page.xobjects as Record<string, unknown>)[`Cells${image.id}`] = image;
  pdf.fillOpacity(opacity).transform(width, 0, 0, -height, x, y + height);
  pdf.addContent(`/Cells${image.id} Do`);
}

function paintShape(pdf: Pdf, shape: Shape): void {
  pdf.save();
  for (const clip of shape.__clipPaths ?? []) {
    const [a, b, c, d, e, f] = clip.transform ?? [1, 0, 0, 1, 0, 0];
    const area = a * d - b * c;
    pdf.transform(a, b, c, d, e, f);
    if (trace(pdf, clip)) pdf.clip();
    pdf.transform(
      d / area,
      -b / area,
      -c / area,
      a / area,
      (c * f - d * e) / area,
      (b * e - a * f) / area,
    );
  }
  if (shape.transform) pdf.transform(...shape.transform);
  (shape.type === 'tspan' ? paintLabel : shape.type === 'image' ? paintRaster : paintPath)(
    pdf,
    shape,
  );
  pdf.restore();
}

export interface PlacedFigure {
  figure: Figure;
  /** In the figure's own pixels. */
  width: number;
  height: number;
}

export function paintFigure(
  pdf: Pdf,
  { figure, width, height }: PlacedFigure,
  { left, top }: { left: number; top: number },
): void {
  const theme = { ...LIGHT_THEME, fontFamily: TEXT_FONT };
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    const toImage = (raster: Raster): Raster => raster;
    chart.setOption(
      figure.option({ width, height, theme, pixelRatio: RASTER_PIXEL_RATIO, toImage }),
    );
    pdf
      .save()
      .translate(left, top)
      .scale(1 / PIXELS_PER_PT)
      .rect(0, 0, width, height)
      .clip();
    for (const shape of chart.getZr().storage.getDisplayList(true) as unknown as Shape[])
      if (!shape.invisible && (shape.transform ?? []).every(Number.isFinite))
        paintShape(pdf, shape);
    pdf.restore();
  } finally {
    chart.dispose();
  }
}
