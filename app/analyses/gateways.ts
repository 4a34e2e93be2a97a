import { formatNumber, formatPercent, plural } from '../basics/format';
import { range, sum } from '../basics/integers';
import { toRad } from '../basics/units';
import type { Block, Picture } from '../blocks';
import { shortfallScale } from '../charts/colourScale';
import { mapFigure } from '../charts/map';
import { rowLatitudeDeg } from '../coverage/grid';
import { describeConventions, describeProposals, linkWarnings } from '../network/describe';
import type { NetworkAbout, ReachField } from '../network/results';
import { cellFile, dotsAt, sentences, warningBlocks } from './commonBlocks';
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
  const figure = mapFigure({
    title: 'In view of a satellite, but cut off from every gateway',
    caption: `Of ${plural(field.instants, 'instant')}, among those with a satellite in view. Blank places see none. White dots are gateways.`,
    cells: { layer, scale: shortfallScale('Time cut off (%)') },
    dots: [dotsAt(about.gateways, 4)],
  });
  return {
    figure,
    map: {
      readout: { layer, column: { label: 'Cut off', unit: '%', format: 0 }, blank: 'no satellite' },
    },
  };
}

export function describeGateways({
  about,
  area,
  field: { grid, seen, reached, totalMs },
}: Gateways): string {
  const total = (values: ArrayLike<number>): number =>
    sum(
      range(values.length).map(
        (cell) =>
          values[cell] *
          (area?.weights[cell] ??
            Math.cos(toRad(rowLatitudeDeg(grid, Math.floor(cell / grid.columns))))),
      ),
    );
  if (!about.gateways.length)
    return 'There are no gateways yet, so no user reaches one. Until there is one, capacity takes every satellite to be fed.';
  if (!total(seen))
    return `No grid point of the ${area ? 'service area' : 'map'} sees a satellite at these time steps.`;
  const trip = total(reached)
    ? ` For those who reach one, the round trip takes ${formatNumber(total(totalMs) / total(reached), 1)} ms on average.`
    : '';
  return `With ${plural(about.gateways.length, 'gateway')}, a user who sees a satellite is cut off ${formatPercent(100 * (1 - total(reached) / total(seen)), 1)} % of the time, averaged over ${area?.name ?? 'the land and sea of this map'}.${trip}`;
}

export function gatewayNotes({ about }: Gateways): Block[] {
  return [
    ...warningBlocks(linkWarnings(about)),
    sentences(describeProposals(about, 'links'), describeConventions(about)),
  ];
}

function gatewayBlocks(gateways: Gateways): Block[] {
  const { grid, totalMs, reached } = gateways.field;
  return [
    sentences(describeGateways(gateways)),
    ...(gateways.about.gateways.length ? [{ pictures: [gatewayMap(gateways)] }] : []),
    ...gatewayNotes(gateways),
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
