import type { GraphicComponentOption } from 'echarts';
import type { ColourScale } from './colourScale';
import type { ChartTheme } from './theme';

const LINE_HEIGHT = 12;
const LETTER_WIDTH = 6.2;

/** Where room is short, the title goes under the labels, and the labels take turns on two lines. */
function layoutOf(
  { title, classes }: ColourScale,
  width: number,
): { titleWidth: number; swatchWidth: number; lines: number } {
  const labelWidth = 6 + LETTER_WIDTH * Math.max(...classes.map(({ label }) => label.length));
  const beside = 12 + LETTER_WIDTH * title.length;
  const titleWidth = beside + classes.length * labelWidth <= width ? beside : 0;
  const swatchWidth = Math.min(Math.max(36, labelWidth + 6), (width - titleWidth) / classes.length);
  return { titleWidth, swatchWidth, lines: swatchWidth < 0.9 * labelWidth ? 2 : 1 };
}

export function legendWidth(scale: ColourScale, width: number): number {
  const { titleWidth, swatchWidth } = layoutOf(scale, width);
  return titleWidth + swatchWidth * scale.classes.length;
}

export function legendHeight(scale: ColourScale, width: number): number {
  const { titleWidth, lines } = layoutOf(scale, width);
  return 20 + LINE_HEIGHT * (lines + (titleWidth ? 0 : 1));
}

/** A row of swatches, each with its label beneath, after the scale's title. */
export function scaleLegend(
  { title, classes }: ColourScale,
  { x, y, width }: { x: number; y: number; width: number },
  theme: ChartTheme,
): GraphicComponentOption[] {
  const { titleWidth, swatchWidth, lines } = layoutOf({ title, classes }, width);
  const font = { fontSize: 11, fontFamily: theme.fontFamily };
  const swatches = classes.flatMap(({ colour, label }, at) => {
    const left = x + titleWidth + at * swatchWidth;
    const fontSize = Math.min(11, (1.6 * lines * swatchWidth) / label.length);
    return [
      {
        type: 'rect',
        shape: { x: left, y, width: swatchWidth - 1, height: 11 },
        style: { fill: colour, stroke: theme.axis, lineWidth: 0.5 },
      },
      {
        type: 'text',
        x: left + swatchWidth / 2,
        y: y + 15 + LINE_HEIGHT * (at % lines),
        style: { ...font, fontSize, text: label, fill: theme.mutedText, align: 'center' },
      },
    ];
  });
  const heading = {
    type: 'text',
    x,
    y: titleWidth ? y : y + 17 + LINE_HEIGHT * lines,
    style: { ...font, text: title, fill: theme.text },
  };
  return [heading, ...swatches].map((element) => ({ ...element, silent: true }));
}
