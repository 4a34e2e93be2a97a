import { plural } from '../basics/format';
import { sum } from '../basics/maths';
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
import { answerBlocks, captionedTable, extremeOf, keyFigures, warningBlocks } from './commonBlocks';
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
    help: 'In a chain, how many satellites ahead the link goes. In a Walker shell, how many planes and slots.',
  },
  { ...km, key: 'shortestKm', label: 'Shortest' },
  { ...km, key: 'longestKm', label: 'Longest' },
  {
    key: 'pointingDegS',
    label: 'Pointing rate',
    unit: '°/s',
    format: 3,
    help: 'The maximum slew rate of a terminal in its satellite’s orbital frame.',
  },
  { key: 'used', label: 'In use' },
];
const SHELL_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'rules', label: 'Topology' },
  { key: 'links', label: 'ISLs', format: 0 },
  {
    key: 'mostTerminals',
    label: 'Terminals',
    format: 0,
    help: 'The maximum number of ISL terminals on one satellite.',
  },
  { key: 'mostHops', label: 'Maximum hops', format: 0 },
  { key: 'meanHops', label: 'Mean hops', format: 2 },
  {
    key: 'pieces',
    label: 'Connected components',
    format: 0,
    help: 'Groups of satellites with no path between them. A fully connected shell has 1.',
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
    title: `Range and pointing rate of the permanent ISLs of ${name}`,
    x: { name: 'Longest range (km)', min: 0 },
    y: { name: 'Pointing rate (°/s)', min: 0 },
    series: [
      { name: 'Permanent', style: 'dots', colourIndex: index, points: points(false) },
      { name: 'In use', style: 'marker', points: points(true) },
    ],
    height: 230,
  });
  const caption = `In a chain, link m joins each satellite to the m-th satellite ahead. In a Walker shell, link [p, s] joins it to the satellite p planes and s slots ahead. Each link needs two terminals per satellite. A link counts as permanent if its line of sight is clear at 720 points of one revolution.${isCut ? ' Only the shortest links are listed.' : ''}`;
  const table = tableOf(`Permanent ISLs of ${name}`, PERMANENT_COLUMNS, rows, ({ inUse }) => ({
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
  const caption = `Hops are counted at the epoch, between connected satellites of one shell.${shells.some(({ isSample }) => isSample) ? ' Large irregular shells are counted from a sample of their satellites.' : ''} Fewer hops do not always mean lower latency.`;
  const links = sum(shells.map((shell) => shell.links));
  const [, , count, terminals, hops] = SHELL_COLUMNS;
  return [
    keyFigures(
      { ...count, value: links },
      {
        ...terminals,
        label: 'Terminals per satellite',
        value: extremeOf(Math.max, shells, 'mostTerminals'),
      },
      { ...hops, value: extremeOf(Math.max, shells, 'mostHops') ?? 'no path' },
      reference && {
        key: 'permanent',
        label: 'Permanent ISL options',
        format: 0,
        help: `Ways to link the satellites of ${reference.name} that the Earth never blocks.`,
        value: reference.isCut ? `over ${reference.permanent.length}` : reference.permanent.length,
      },
    ),
    ...answerBlocks(
      reference
        ? `${reference.name} has ${reference.isCut ? 'over ' : ''}${plural(reference.permanent.length, 'option')} for inter-satellite links (ISLs) that the Earth never blocks, and uses ${describeTopology(topologyOfReference(study))}.`
        : `The design has ${plural(links, 'inter-satellite link')} (ISLs) at the epoch.`,
      describeProposals(about, 'links'),
      !reference &&
        'Listed orbits and element sets are linked by pairs, by range or automatically.',
    ),
    ...warningBlocks(linkWarnings(about)),
    captionedTable('links', tableOf('ISLs in use', SHELL_COLUMNS, shells, inShellColour), caption),
    ...permanentBlocks(study),
  ];
}

export const LINKS = {
  title: 'Inter-satellite links',
  page: 'network',
  settings: referenceSetting('Shell'),
  blocks: linkBlocks,
} satisfies AnalysisUnit<IslStudy>;
