import { formatDuration, formatPercent, formatShort, plural, quoted } from '../basics/format';
import { plots, type Block } from '../blocks';
import { historyFigure } from '../charts/coverageCharts';
import { foldNeededAt, type Site } from '../coverage/serviceArea';
import type { TimeSteps } from '../coverage/settings';
import { GATEWAY_RULE } from '../network/settings';
import type { FoldHistory } from '../results';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column } from '../tables/table';
import { extremeOf, keyFigures, sentences, seriesTable, type Tile } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

export interface SiteService extends Site, Pick<FoldHistory, 'shells'> {
  gaps: { startS: number; durationS: number }[];
  minFold: number;
  meanFold: number;
  availabilityPct: number;
  maxGapS: number;
  gapsPerHour: number;
  passesPerHour: number;
  handOversPerHour: number;
}

export interface Sites extends TimeSteps {
  kind: 'sites';
  requiredFold: number;
  sites: SiteService[];
}

const COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  ...meritColumns(['minFold', 'meanFold', 'availabilityPct']),
  { key: 'gapsPerHour', label: 'Gaps', unit: 'per hour', format: 2 },
  ...meritColumns(['maxGapS']),
  {
    key: 'passesPerHour',
    label: 'Passes',
    unit: 'per hour',
    format: 1,
    help: 'Satellites that start to serve the site.',
  },
  {
    key: 'handOversPerHour',
    label: 'Handovers',
    unit: 'per hour',
    format: 1,
    help: 'A terminal keeps its satellite until that satellite sets, and then takes the highest one.',
  },
];
const MOST_PLOTTED = 12;
const MOST_LISTED = 200;

function summaryBlocks(sites: SiteService[], worst: SiteService, span: string): Block[] {
  const tile = (
    key: 'availabilityPct' | 'maxGapS' | 'minFold' | 'meanFold',
    pick: typeof Math.min,
  ): Tile => {
    const [column] = meritColumns([key]);
    const label = sites.length > 1 ? `${column.label}, worst site` : column.label;
    return { ...column, label, help: undefined, value: extremeOf(pick, sites, key) };
  };
  const name = quoted(worst.name);
  return [
    keyFigures(
      tile('availabilityPct', Math.min),
      tile('maxGapS', Math.max),
      tile('minFold', Math.min),
      tile('meanFold', Math.min),
    ),
    sentences(
      worst.availabilityPct === 100
        ? `${sites.length > 1 ? `All ${plural(sites.length, 'site')} are` : `${name} is`} covered at every time step of the ${span} from the epoch.`
        : `In the ${span} from the epoch, ${sites.length > 1 ? `the least served of ${plural(sites.length, 'site')}, ${name},` : name} is covered for ${formatPercent(worst.availabilityPct)} % of the time, with gaps of up to ${formatDuration(worst.maxGapS)}.`,
    ),
  ];
}

function siteBlocks({ sites, stepS, steps, requiredFold }: Sites): Block[] {
  const caption =
    `Sampled every ${formatShort(stepS)} s for ${formatDuration(steps * stepS)} from the epoch, so a shorter gap or pass can be missed. Gaps are cut off at the start and end of the span, so the longest may be underestimated.` +
    (sites.some(({ gateway }) => gateway) ? ` ${GATEWAY_RULE}` : '') +
    (sites.length > MOST_PLOTTED ? ` The first ${MOST_PLOTTED} sites are plotted.` : '');
  const gaps = sites.flatMap(({ name, gaps: found }) => found.map((gap) => ({ name, ...gap })));
  const folds = sites.flatMap(({ name, shells }) => {
    const total = shells[0].folds.map((_, step) =>
      shells.reduce((sum, shell) => sum + shell.folds[step], 0),
    );
    return [...total.entries()]
      .filter(([step, fold]) => fold !== total[step - 1])
      .map(([step, fold]) => ({ name, timeS: step * stepS, fold }));
  });
  const isLong = sites.length > MOST_LISTED;
  const worst = [...sites]
    .sort((a, b) => a.availabilityPct - b.availabilityPct || a.meanFold - b.meanFold)
    .slice(0, MOST_LISTED);
  const worstTitle = `The ${MOST_LISTED} least served of ${plural(sites.length, 'site')}`;
  const shown = { ...tableOf(worstTitle, COLUMNS, worst), caption };
  const whole = { ...tableOf('Service at each site', COLUMNS, sites), caption };
  return [
    ...summaryBlocks(sites, worst[0], formatDuration(steps * stepS)),
    ...(isLong ? [{ file: 'sites', isShownOnly: true, table: shown }] : []),
    { file: 'sites', isDataOnly: isLong, table: whole },
    ...sites
      .slice(0, MOST_PLOTTED)
      .map((site) =>
        plots(
          historyFigure({ stepS, shells: site.shells }, site, foldNeededAt(site, requiredFold)),
        ),
      ),
    seriesTable('site-gaps', ['name', 'startS', 'durationS'], gaps),
    seriesTable('site-folds', ['name', 'timeS', 'fold'], folds),
  ];
}

export const SITES = {
  title: 'Ground sites',
  page: 'coverage',
  reportPlace: 1,
  settings: {
    siteHours: numberSetting({
      label: 'Span',
      unit: 'h',
      min: 0.01,
      max: 8784,
      default: 3,
      help: 'The period that is simulated, from the epoch.',
    }),
    siteStepS: numberSetting({
      label: 'Step',
      unit: 's',
      min: 0.1,
      max: 3600,
      default: 3,
      help: 'The time step of the simulation.',
    }),
  },
  blocks: siteBlocks,
} satisfies AnalysisUnit<Sites>;
