import { formatPercent, plural } from '../basics/format';
import { range, sum, toRad } from '../basics/maths';
import type { Block } from '../blocks';
import { evenScale } from '../charts/colourScale';
import { dotsAt } from '../charts/map';
import { centreOfCell } from '../coverage/grid';
import type { Site } from '../coverage/serviceArea';
import { describeConventions, describeProposals, linkWarnings } from '../network/describe';
import { FIBRE_INDEX, greatCircleKm, roundTripMs } from '../network/light';
import type { NetworkAbout, ReachField } from '../network/results';
import {
  cellFile,
  cellMap,
  figuresFile,
  keyFigures,
  method,
  sentences,
  warningBlocks,
} from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface Reach {
  kind: 'reach';
  about: NetworkAbout;
  from: Site;
  field: ReachField;
}

function reachBlocks({ about, from, field: { grid, instants, reached, totalMs } }: Reach): Block[] {
  const values = totalMs.map((ms, cell) => (reached[cell] ? ms / reached[cell] : NaN));
  const cells = range(values.length).map((cell) => {
    const place = centreOfCell(grid, cell);
    return {
      ms: values[cell],
      fibreMs: FIBRE_INDEX * roundTripMs(greatCircleKm(from, place)),
      area: Math.cos(toRad(place.latDeg)),
    };
  });
  const pctOf = (isCounted: (cell: (typeof cells)[number]) => boolean): number =>
    (100 * sum(cells.filter(isCounted).map(({ area }) => area))) /
    sum(cells.map(({ area }) => area));
  const reachedAreaPct = pctOf(({ ms }) => ms > 0);
  const fasterAreaPct = pctOf(({ ms, fibreMs }) => ms < fibreMs);
  const figures = figuresFile('latency-map-summary', {
    from: from.name,
    reachedAreaPct,
    fasterAreaPct,
  });
  const known = values.filter(Number.isFinite).sort();
  const warnings = warningBlocks(linkWarnings(about));
  if (!known.length)
    return [
      sentences(
        `${from.name} has no path to any grid point, because it sees no satellite at any of ${plural(instants, 'time step')}.`,
      ),
      ...warnings,
      figures,
    ];
  const layer = { grid, values };
  const content = {
    title: `Round trip from ${from.name}`,
    caption: `The mean over the time with a path, sampled at ${plural(instants, 'time step')}. Blank areas have no path. White dots are gateways.`,
    cells: {
      layer,
      scale: evenScale('Round trip (ms)', known[0], known[Math.floor(0.995 * known.length)]),
    },
    marker: from,
    dots: [dotsAt(about.gateways, 2.5)],
  };
  const [share, ms] = [
    { unit: '%', format: 'percent' } as const,
    { unit: 'ms', format: 1, help: 'The mean over time at one grid point.' },
  ];
  return [
    keyFigures(
      { ...share, key: 'reachedAreaPct', label: 'Earth’s area reached', value: reachedAreaPct },
      { ...share, key: 'fasterAreaPct', label: 'Area faster than fibre', value: fasterAreaPct },
      { ...ms, key: 'minMs', label: 'Shortest round trip', value: known[0] },
      { ...ms, key: 'maxMs', label: 'Longest round trip', value: known.at(-1) },
    ),
    sentences(
      `${from.name} reaches ${formatPercent(reachedAreaPct, 0)} % of the Earth at some time, and ${formatPercent(fasterAreaPct, 0)} % of the Earth faster than by great-circle fibre.`,
      describeProposals(about, 'links'),
    ),
    ...warnings,
    { pictures: [cellMap(content, { label: 'Round trip', unit: 'ms', format: 1 }, 'no path')] },
    method(describeConventions(about)),
    figures,
    cellFile('latency-map', grid, {
      rttMs: values,
      reachedPct: Float32Array.from(reached, (count) => (100 * count) / instants),
    }),
  ];
}

export const REACH = {
  title: 'Latency map',
  page: 'network',
  settings: {
    reachFrom: {
      type: 'site',
      default: '',
      help: 'The site from which the latency map is drawn; by default, the start of the first route.',
    },
  },
  blocks: reachBlocks,
} satisfies AnalysisUnit<Reach>;
