import { formatGbps } from '../basics/format';
import { range } from '../basics/maths';
import type { Picture } from '../blocks';
import { highestOf, unmetScale } from '../charts/colourScale';
import type { Figure } from '../charts/figure';
import { dotsAt } from '../charts/map';
import { extentOf } from '../charts/mapView';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { centreOfCell, type GroundPoint } from '../coverage/grid';
import { SHORTFALLS, type Shortfall } from '../network/results';
import type { GridLayer } from '../results';
import { CAUSES, meanOf, tidy, type Capacity } from './capacityFigures';
import { cellMap, timeAxis } from './commonBlocks';

const MOST_POINTS = 2000;
const MOST_MARKED = 500;

export function servedFigure(capacity: Capacity): Figure {
  const { about, instants } = capacity;
  const { stepS, steps } = about;
  const [x, unitS] = timeAxis(about);
  const shown = range(steps).filter((step) => step % Math.ceil(steps / MOST_POINTS) === 0);
  const stacked = (
    name: string,
    key: Shortfall | 'servedGbps',
    colourIndex: number,
  ): PlotSeries => ({
    name,
    colourIndex,
    style: 'areas',
    // The last instant stands for its whole step, as the others do.
    points: [...shown, steps].map((step) => [
      (step * stepS) / unitS,
      tidy(instants[Math.min(step, steps - 1)][key]),
    ]),
  });
  return plotFigure({
    title: 'Served and unmet demand',
    caption: 'The bands add up to the total demand.',
    x,
    y: { name: 'Rate (Gbps)', min: 0 },
    series: [
      stacked('Served', 'servedGbps', 0),
      ...CAUSES.flatMap((cause, at) =>
        meanOf(capacity, cause)
          ? stacked(`Unmet: ${SHORTFALLS[cause].toLowerCase()}`, cause, at + 1)
          : [],
      ),
    ],
    height: 240,
  });
}

/** Where few cells have people, a cell is too small to see, so each is marked as a site is. */
function sparseCells({ grid, values }: GridLayer): (GroundPoint & { unmetGbps: number })[] {
  const inhabited = [...values.keys()].filter((cell) => !Number.isNaN(values[cell]));
  return inhabited.length > Math.min(MOST_MARKED, values.length / 20)
    ? []
    : inhabited.map((cell) => ({
        ...centreOfCell(grid, cell),
        unmetGbps: values[cell],
      }));
}

export function unmetMap({ unmet: layer, sites: own, about }: Capacity): Picture {
  const marked = layer ? sparseCells(layer) : [];
  const [unmet, sites] = [marked.length ? undefined : layer, [...own, ...marked]];
  const most = Math.max(...sites.map(({ unmetGbps }) => unmetGbps));
  const SIZES = 5;
  const sizeOf = ({ unmetGbps }: { unmetGbps: number }): number =>
    tidy(unmetGbps) ? Math.ceil(SIZES * Math.sqrt(unmetGbps / most)) : 0;
  const content = {
    title: 'Unmet demand',
    caption: `The mean over time. The same total could be distributed in other ways.${sites.length ? ` Blue dots are served in full${tidy(most) ? `; orange dots are sized by unmet demand, up to ${formatGbps(most)} Gbps` : ''}.` : ''}${about.gateways.length ? ' White dots are gateways.' : ''}`,
    extent: layer && extentOf(layer.grid),
    cells: unmet && {
      layer: unmet,
      scale: unmetScale('Unmet in each cell (Gbps)', highestOf([unmet.values])),
    },
    dots: [
      ...range(SIZES + 1).map((size) =>
        dotsAt(
          sites.filter((site) => sizeOf(site) === size),
          2.5 + size,
          size ? 1 : 0,
        ),
      ),
      dotsAt(about.gateways, 4),
    ],
  };
  return cellMap(content, { label: 'Unmet', unit: 'Gbps', format: 2 }, 'no demand');
}
