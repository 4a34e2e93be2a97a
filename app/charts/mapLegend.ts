import type { GraphicComponentOption } from 'echarts';
import type { ColourScale } from './colourScale';
import type { ChartTheme } from './theme';

export const LEGEND_HEIGHT = 40;

/** A row of swatches, each with its label beneath, after the scale's title, or over it where room is short. */
export function scaleLegend(
  { title, classes }: ColourScale,
  { x, y, width }: { x: number; y: number; width: number },
  theme: ChartTheme,
): GraphicComponentOption[] {
  const titleWidth = width < 420 ? 0 : 12 + 6 * title.length;
  const longestLabel = Math.max(...classes.map(({ label }) => label.length));
  const swatchWidth = Math.min(
    Math.max(36, 12 + 6 * longestLabel),
    (width - titleWidth) / classes.length,
  );
  const font = { fontSize: 11, fontFamily: theme.fontFamily };
  const swatches = classes.flatMap(({ colour, label }, at) => {
    const left = x + titleWidth + at * swatchWidth;
    const fontSize = Math.min(11, (1.75 * swatchWidth) / longestLabel);
    return [
      {
        type: 'rect',
        shape: { x: left, y, width: swatchWidth - 1, height: 11 },
        style: { fill: colour, stroke: theme.axis, lineWidth: 0.5 },
      },
      {
        type: 'text',
        x: left + swatchWidth / 2,
        y: y + 15,
        style: { ...font, fontSize, text: label, fill: theme.mutedText, align: 'center' },
      },
    ];
  });
  const heading = {
    type: 'text',
    x,
    y: titleWidth ? y : y + 27,
    style: { ...font, text: title, fill: theme.text },
  };
  return [heading, ...swatches].map((element) => ({ ...element, silent: true }));
}
