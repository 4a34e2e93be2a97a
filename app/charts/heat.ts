import { formatShort } from '../basics/format';
import { formatCell, headingOf, type Column } from '../tables/table';
import { evenScale, themedScale } from './colourScale';
import { axisStyle, frame, TITLE_HEIGHT, type Figure } from './figure';
import { legendHeight, scaleLegend } from './mapLegend';

interface Heat {
  column: Column;
  x: { name: string; values: number[] };
  y: { name: string; values: number[] };
  cells: [x: number, y: number, value: number][];
}

const LEFT = 62;

/** A figure over two parameters. */
export function heatFigure({ column, x, y, cells }: Heat): Figure {
  const values = cells.map(([, , value]) => value).sort((a, b) => a - b);
  const even = evenScale(headingOf(column), values[0], values[values.length - 1]);
  return {
    title: column.label,
    heightFor: () => 290,
    option: (surface) => {
      const { theme, width, height } = surface;
      const scale = themedScale(even, theme);
      const legend = legendHeight(scale, width - 16);
      const axis = ({ name, values: steps }: Heat['x'], nameGap: number): object => ({
        ...axisStyle(theme),
        type: 'category',
        name,
        nameGap,
        nameLocation: 'middle',
        data: steps.map((step) => formatShort(step, 3)),
      });
      return {
        ...frame(column.label, surface),
        grid: { left: LEFT, right: 12, top: TITLE_HEIGHT, bottom: 46 + legend },
        xAxis: axis(x, 24),
        yAxis: axis(y, 46),
        tooltip: {
          confine: true,
          formatter: (item) =>
            formatCell(cells[(item as { dataIndex: number }).dataIndex][2], column),
        },
        series: {
          type: 'custom',
          data: cells.map(([across, up]) => [x.values.indexOf(across), y.values.indexOf(up)]),
          renderItem: ({ dataIndex }, api) => {
            const [centreX, centreY] = api.coord([api.value(0), api.value(1)]);
            const [wide, tall] = api.size!([1, 1]) as number[];
            const fill = scale.classes.findLast(({ from }) => cells[dataIndex][2] >= from)!.colour;
            return {
              type: 'rect',
              shape: {
                x: centreX - wide / 2,
                y: centreY - tall / 2,
                width: wide + 0.5,
                height: tall + 0.5,
              },
              style: { fill },
            };
          },
        },
        graphic: scaleLegend(scale, { x: 8, y: height - legend, width: width - 16 }, theme),
      };
    },
  };
}
