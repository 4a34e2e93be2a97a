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
import LRU from 'zrender/lib/core/LRU.js';
import { TRACED_SHAPE, type Pen } from './tracedShape';

export { init } from 'echarts/core';

/**
 * ECharts caches the width of each text in a plain object, under the text itself. A user's "__proto__" or
 * "constructor" would write into every object of the process, so its keys get a prefix.
 */
function guardTextCaches(): void {
  const { get, put } = LRU.prototype;
  Object.assign(LRU.prototype, {
    get(this: LRU<unknown>, key: string | number): unknown {
      return get.call(this, ` ${key}`);
    },
    put(this: LRU<unknown>, key: string | number, value: unknown): unknown {
      return put.call(this, ` ${key}`, value);
    },
  });
}

guardTextCaches();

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
