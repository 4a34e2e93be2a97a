import { formatNumber, formatPercent, plural } from '../basics/format';
import { range, sum, toRad } from '../basics/maths';
import type { Block, Picture } from '../blocks';
import { shortfallScale } from '../charts/colourScale';
import { dotsAt } from '../charts/map';
import { rowLatitudeDeg } from '../coverage/grid';
import { describeConventions, describeProposals, linkWarnings } from '../network/describe';
import type { NetworkAbout, ReachField } from '../network/results';
import { prose } from '../tables/table';
import {
  applying,
  cellFile,
  cellMap,
  figuresFile,
  keyFigures,
  method,
  sentences,
  warningBlocks,
} from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface Gateways {
  kind: 'gateways';
  about: NetworkAbout;
  field: ReachField;
  /** The service area, and how much each cell of the field counts in it. */
  area?: { name: string; weights: Float32Array };
}

function cutOffOf({ seen, reached }: ReachField): Float32Array {
  return Float32Array.from(seen, (count, cell) =>
    count ? 100 * (1 - reached[cell] / count) : NaN,
  );
}

export function gatewayMap({ about, field }: Gateways): Picture {
  const layer = { grid: field.grid, values: cutOffOf(field) };
  const content = {
    title: 'Time with a satellite in view but no path to a gateway',
    caption: `Sampled at ${plural(field.instants, 'time step')}. Blank areas have no satellite in view. White dots are gateways.`,
    cells: { layer, scale: shortfallScale('Time cut off (%)') },
    dots: [dotsAt(about.gateways, 4)],
  };
  return cellMap(content, { label: 'Cut off', unit: '%', format: 0 }, 'no satellite');
}

/** Means over the service area. Each is NaN where there is nothing to average. */
function meansOf({
  area,
  field: { grid, seen, reached, totalMs },
}: Gateways): Record<'cutOffPct' | 'rttMs', number> {
  const weightOf = (cell: number): number =>
    area?.weights[cell] ?? Math.cos(toRad(rowLatitudeDeg(grid, Math.floor(cell / grid.columns))));
  const total = (values: ArrayLike<number>): number =>
    sum(range(values.length).map((cell) => values[cell] * weightOf(cell)));
  return {
    cutOffPct: 100 * (1 - total(reached) / total(seen)),
    rttMs: total(totalMs) / total(reached),
  };
}

export function describeGateways(gateways: Gateways): string {
  const { about, area } = gateways;
  const { cutOffPct, rttMs } = meansOf(gateways);
  if (!about.gateways.length)
    return 'There are no gateways yet. Until you add one, the capacity analysis assumes that every satellite has a feeder link.';
  if (Number.isNaN(cutOffPct))
    return `No grid point of the ${area ? 'service area' : 'map'} sees a satellite at these time steps.`;
  return prose(
    `With ${plural(about.gateways.length, 'gateway')}, a user with a satellite in view is cut off ${formatPercent(cutOffPct, 1)} % of the time, averaged over ${area?.name ?? 'the land and sea of this map'}.`,
    describeProposals(about, 'links') ??
      (rttMs > 0 && `The mean round trip to a gateway takes ${formatNumber(rttMs, 1)} ms.`),
  );
}

/** All that is shown but the map, which a page makes clickable. */
export function gatewaySummary(gateways: Gateways): Block[] {
  const { about } = gateways;
  const { cutOffPct, rttMs } = meansOf(gateways);
  return applying(
    about.gateways.length > 0 &&
      !Number.isNaN(cutOffPct) &&
      keyFigures(
        { key: 'gateways', label: 'Gateways', format: 0, value: about.gateways.length },
        {
          key: 'cutOffPct',
          label: 'No path to a gateway',
          unit: '%',
          format: 'percent',
          help: 'As a share of the time with a satellite in view.',
          value: cutOffPct,
        },
        {
          key: 'rttMs',
          label: 'Mean round trip to a gateway',
          unit: 'ms',
          format: 1,
          value: rttMs || 'no path',
        },
      ),
    sentences(describeGateways(gateways)),
    ...warningBlocks(linkWarnings(about)),
    method(describeConventions(about)),
  );
}

function gatewayBlocks(gateways: Gateways): Block[] {
  const { grid, totalMs, reached } = gateways.field;
  return [
    ...gatewaySummary(gateways),
    ...(gateways.about.gateways.length ? [{ pictures: [gatewayMap(gateways)] }] : []),
    figuresFile('gateway-summary', meansOf(gateways)),
    cellFile('gateway-map', grid, {
      cutOffPct: cutOffOf(gateways.field),
      rttMs: totalMs.map((ms, cell) => ms / reached[cell]),
      ...(gateways.area && { inServiceArea: gateways.area.weights.map(Math.sign) }),
    }),
  ];
}

export const GATEWAYS = {
  title: 'Gateways',
  page: 'network',
  settings: {},
  blocks: gatewayBlocks,
} satisfies AnalysisUnit<Gateways>;
