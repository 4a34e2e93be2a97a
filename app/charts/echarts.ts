import { BarChart, CustomChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  DataZoomInsideComponent,
  GraphicComponent,
  GridComponent,
  LegendPlainComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
} from 'echarts/components';
import { graphic, use } from 'echarts/core';
import { TRACED_SHAPE, type Pen } from './tracedShape';

export { init } from 'echarts/core';

/** Loads the parts of ECharts that the figures use, with the host's own renderer. */
export function setUpECharts(renderer: Parameters<typeof use>[0]): void {
  use(renderer);
  use([BarChart, CustomChart, LineChart, ScatterChart]);
  use([DataZoomInsideComponent, GraphicComponent, GridComponent, LegendPlainComponent]);
  use([MarkAreaComponent, MarkLineComponent, TitleComponent, TooltipComponent]);
  graphic.registerShape(
    TRACED_SHAPE,
    graphic.extendShape({
      shape: {},
      buildPath: (pen, shape) => (shape as { source: { trace(pen: Pen): void } }).source.trace(pen),
    }),
  );
}
