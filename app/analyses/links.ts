import { plural } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { describeProposals, linkWarnings } from '../network/describe';
import type { IslFigures, NetworkAbout } from '../network/results';
import type { Named } from '../shells/figures';
import {
  describeRule,
  describeTopology,
  rulesOf,
  type IslRule,
  type Topology,
} from '../shells/interSatelliteLinks';
import { inShellColour, tableOf, type Column } from '../tables/table';
import { captionedTable, sentences, warningBlocks } from './commonBlocks';
import { referenceSetting, type AnalysisUnit } from './unit';

export interface IslStudy {
  kind: 'links';
  about: NetworkAbout;
  /** The chain or Walker shell whose permanent links are listed. */
  reference?: Named & { permanent: IslFigures[]; isCut: boolean };
}

const km = { unit: 'km', format: 0 };
const PERMANENT_COLUMNS: Column[] = [
  {
    key: 'link',
    label: 'Link',
    help: 'An offset counts along the chain. A step counts planes, and then slots.',
  },
  { ...km, key: 'shortestKm', label: 'Shortest' },
  { ...km, key: 'longestKm', label: 'Longest' },
  {
    key: 'pointingDegS',
    label: 'Pointing rate',
    unit: '°/s',
    format: 3,
    help: 'The fastest that a terminal turns in its satellite’s orbital frame.',
  },
  { key: 'used', label: 'In use' },
];
const SHELL_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'rules', label: 'Linked by' },
  { key: 'links', label: 'Links', format: 0 },
  {
    key: 'mostTerminals',
    label: 'Terminals',
    format: 0,
    help: 'The most that one satellite needs.',
  },
  { key: 'mostHops', label: 'Most hops', format: 0 },
  { key: 'meanHops', label: 'Mean hops', format: 2 },
  {
    key: 'pieces',
    label: 'Separate parts',
    format: 0,
    help: 'Sets of satellites with no path between them.',
  },
];

export function isUsed(wiring: Topology, rule: IslRule): boolean {
  return rulesOf(wiring).some((own) => String(own) === String(rule));
}

export function topologyOfReference({ about, reference }: IslStudy): Topology {
  return about.shells.find(({ index }) => index === reference?.index)?.wiring ?? {};
}

function permanentBlocks(study: IslStudy): Block[] {
  if (!study.reference) return [];
  const { name, index, permanent, isCut } = study.reference;
  if (!permanent.length) return [];
  const wiring = topologyOfReference(study);
  const rows = permanent.map(({ rule, ...figures }) => {
    const inUse = isUsed(wiring, rule);
    return { ...figures, link: describeRule(rule), inUse, used: inUse ? 'yes' : 'no' };
  });
  const points = (inUse: boolean): PlotSeries['points'] =>
    rows.filter((row) => row.inUse === inUse).map((row) => [row.longestKm, row.pointingDegS]);
  const figure = plotFigure({
    title: `What each permanent link of ${name} asks of a terminal`,
    x: { name: 'Longest range (km)', min: 0 },
    y: { name: 'Pointing rate (°/s)', min: 0 },
    series: [
      { name: 'Permanent', style: 'dots', colourIndex: index, points: points(false) },
      { name: 'In use', style: 'marker', points: points(true) },
    ],
    height: 230,
  });
  const caption = `Offset m links each satellite to the m-th after it in the chain; step [p, s] to the one p planes and s slots on. Each takes two terminals a satellite, and is clear at 720 points of an orbit.${isCut ? ' These are the shortest; there are more.' : ''}`;
  const table = tableOf(`Permanent links of ${name}`, PERMANENT_COLUMNS, rows, ({ inUse }) => ({
    marks: { used: { tone: inUse ? 'best' : undefined } },
  }));
  return [plots(figure), captionedTable('permanent-links', table, caption)];
}

function linkBlocks(study: IslStudy): Block[] {
  const { about, reference } = study;
  const shells = about.shells.map((shell) => ({
    ...shell,
    rules: `${describeTopology(shell.wiring)}${shell.isAuto ? ' (automatic)' : ''}`,
  }));
  const caption = `At the epoch, between the satellites of one shell that have a path.${shells.some(({ isSample }) => isSample) ? ' Large irregular shells are counted from a sample of their satellites.' : ''} Few hops is not always low latency.`;
  return [
    sentences(
      reference
        ? `${reference.name} has ${reference.isCut ? 'over ' : ''}${plural(reference.permanent.length, 'way')} to link its satellites that the Earth never blocks, and uses ${describeTopology(topologyOfReference(study))}.`
        : 'Lists and element sets are linked by pairs, by range or automatically.',
      describeProposals(about, 'links'),
    ),
    ...warningBlocks(linkWarnings(about)),
    captionedTable('links', tableOf('Links in use', SHELL_COLUMNS, shells, inShellColour), caption),
    ...permanentBlocks(study),
  ];
}

export const LINKS = {
  title: 'Links',
  page: 'network',
  settings: referenceSetting('List the links of'),
  blocks: linkBlocks,
} satisfies AnalysisUnit<IslStudy>;
