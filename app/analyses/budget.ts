import { formatMbps, formatNumber, formatShort, timeUnitFor } from '../basics/format';
import { plots, warning, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis } from '../charts/plot';
import type { Site } from '../coverage/serviceArea';
import { BUDGET_LINES, shortByDb, type BudgetLine } from '../radio/budgetLines';
import { describeYear, NOT_MODELLED } from '../radio/describe';
import type { WholeLink } from '../radio/link';
import { MODCODS } from '../radio/modcods';
import type { Budget, Climate, RadioShell } from '../radio/results';
import { LINKS, type LinkName } from '../radio/settings';
import { formatCell, headingOf, type Table } from '../tables/table';
import { answerBlocks, applying, dataFile, keyFigures, method } from './commonBlocks';
import { referenceSetting, type AnalysisUnit } from './unit';

/** One line of sight in clear sky, and in the fade that is allowed for. */
export type Weathers = Record<'clear' | 'faded', Budget>;

export interface LinkBudget {
  kind: 'budget';
  link: LinkName;
  values: WholeLink;
  availabilityPct: number;
  site: Site;
  climate: Climate;
  shell: RadioShell;
  /** A satellite overhead is too near the GSO arc to serve the site. */
  isZenithExcluded: boolean;
  /** From the mask to the zenith. */
  byElevation: Weathers[];
  /** Empty if no pass was found. */
  pass: (Weathers & { timeS: number })[];
  warnings: string[];
}

const WEATHERS = ['clear', 'faded'] as const;
const NO_MODCOD = 'none';

export function formatLine(budget: Budget, { key, decimals }: BudgetLine): string {
  return formatCell(budget[key] ?? NO_MODCOD, { format: decimals ?? 'mbps' });
}

const weatherName = ({ availabilityPct }: LinkBudget, weather: keyof Weathers): string =>
  weather === 'clear' ? 'clear sky' : `at ${formatShort(availabilityPct)} %`;

function casesOf(budget: LinkBudget): { key: string; label: string; own: Budget }[] {
  const ends = { Zenith: budget.byElevation.at(-1), Mask: budget.byElevation[0] };
  return Object.entries(ends).flatMap(([end, weathers]) =>
    WEATHERS.map((weather) => ({
      key: `${end.toLowerCase()}${weather === 'clear' ? 'Clear' : 'Faded'}`,
      label: `${end}, ${weatherName(budget, weather)}`,
      own: weathers[weather],
    })),
  );
}

function budgetTable(budget: LinkBudget): Table {
  const cases = casesOf(budget);
  const { site, climate, shell, link } = budget;
  return {
    title: `${LINKS[link]} budget`,
    columns: [
      { key: 'line', label: 'Item' },
      ...cases.map(({ key, label }) => ({ key, label, format: 2 })),
    ],
    rows: BUDGET_LINES.map((line) => ({
      cells: {
        line: headingOf(line),
        ...Object.fromEntries(cases.map(({ key, own }) => [key, formatLine(own, line)])),
      },
      marks: Object.fromEntries(
        cases.flatMap(({ key, own }) =>
          line.key === 'linkMarginDb' && own.linkMarginDb < 0 ? [[key, { tone: 'warning' }]] : [],
        ),
      ),
    })),
    caption: `The budget is for ${shell.name} at ${formatNumber(shell.altitudeKm)} km, and ${site.name} at a height of ${formatNumber(1000 * climate.heightKm)} m, with a rain rate of ${formatShort(climate.rainRateMmH, 1)} mm/h and a rain height of ${formatShort(climate.rainHeightKm, 2)} km.`,
  };
}

/** The lowest elevation at which a link closes, if it fails at the mask. */
function closingDeg({ byElevation }: LinkBudget): number | undefined {
  const at = byElevation.findIndex(({ faded }) => faded.linkMarginDb >= 0);
  return at > 0 ? Math.ceil(byElevation[at].faded.elevationDeg) : undefined;
}

function budgetTiles(budget: LinkBudget): Block {
  const [{ faded: mask }, { faded: zenith }] = [budget.byElevation[0], budget.byElevation.at(-1)];
  const help = `For ${describeYear(budget)}, with the satellite held at this elevation.`;
  const rate = { unit: 'Mbps', format: 'mbps', help } as const;
  const margin = { unit: 'dB', format: 2, help };
  const overhead = budget.isZenithExcluded ? 'zenith (excluded)' : 'zenith';
  return keyFigures(
    { ...rate, key: 'zenithRateMbps', label: `Data rate, ${overhead}`, value: zenith.rateMbps },
    { ...rate, key: 'maskRateMbps', label: 'Data rate, mask', value: mask.rateMbps },
    {
      ...margin,
      key: 'zenithMarginDb',
      label: `Link margin, ${overhead}`,
      value: zenith.linkMarginDb,
    },
    { ...margin, key: 'maskMarginDb', label: 'Link margin, mask', value: mask.linkMarginDb },
  );
}

function budgetAnswer(budget: LinkBudget): Block[] {
  const { link, site, shell, byElevation, values } = budget;
  const [{ faded: mask }, { faded: zenith, clear }] = [byElevation[0], byElevation.at(-1)];
  const subject = `At ${site.name}, the ${LINKS[link].toLowerCase()}`;
  const atRate = values.requiredMbps ? ` at ${formatMbps(values.requiredMbps)} Mbps` : '';
  const atMask = `at the ${formatShort(shell.maskDeg, 1)}° mask`;
  if (clear.linkMarginDb < 0)
    return answerBlocks(
      `${subject} does not close${atRate} at any elevation.`,
      `The link is ${shortByDb(clear.linkMarginDb)} dB short at the zenith in clear sky, and ${shortByDb(mask.linkMarginDb)} dB short ${atMask} for ${describeYear(budget)}.`,
    );
  const state = ({ linkMarginDb, rateMbps }: Budget): string =>
    linkMarginDb < 0
      ? `is ${shortByDb(linkMarginDb)} dB short`
      : `carries ${formatMbps(rateMbps)} Mbps`;
  const { faded: best } = byElevation.reduce((a, b) => (b.faded.cnDb > a.faded.cnDb ? b : a));
  const lowestDeg = closingDeg(budget);
  return answerBlocks(
    budget.isZenithExcluded
      ? `${subject} ${state(mask)} ${atMask}, for ${describeYear(budget)}; GSO arc avoidance excludes the zenith.`
      : `${subject} ${state(zenith)} at the zenith and ${state(mask)} ${atMask}, for ${describeYear(budget)}.`,
    lowestDeg !== undefined &&
      `The link starts to close${atRate} at an elevation of about ${formatNumber(lowestDeg)}°.`,
    best.elevationDeg < 80 &&
      best.rateMbps > 1.1 * zenith.rateMbps &&
      `The rate peaks at ${formatMbps(best.rateMbps)} Mbps near ${formatNumber(best.elevationDeg)}°, because the rain model gives more attenuation on a vertical path.`,
  );
}

const QUANTITIES: { title: string; y: PlotAxis; of: (budget: Budget) => number }[] = [
  { title: 'C/N', y: { name: 'C/N (dB)' }, of: ({ cnDb }) => cnDb },
  { title: 'Data rate', y: { name: 'Data rate (Mbps)', min: 0 }, of: ({ rateMbps }) => rateMbps },
  {
    title: 'MODCOD',
    y: {
      name: 'MODCOD',
      isWhole: true,
      labelRoom: 58,
      format: (rank) => (rank ? (MODCODS[rank - 1]?.name ?? '') : NO_MODCOD),
    },
    of: ({ modcod }) => 1 + MODCODS.findIndex(({ name }) => name === modcod),
  },
];

/** Each quantity against elevation, and beside it along a pass. */
function budgetPlots(budget: LinkBudget): Block[] {
  const { byElevation, pass, shell } = budget;
  const [unit, unitS] = timeUnitFor(pass.at(-1)?.timeS ?? 0);
  const peakDeg = Math.max(...pass.map(({ clear }) => clear.elevationDeg));
  return QUANTITIES.map(({ title, y, of }) => {
    const plotOf = <Point extends Weathers>(
      ending: string,
      x: PlotAxis,
      points: Point[],
      xOf: (point: Point) => number,
    ): Figure =>
      plotFigure({
        title: `${title} ${ending}`,
        x,
        y,
        height: 220,
        series: WEATHERS.map((weather, colourIndex) => ({
          name: weather === 'clear' ? 'Clear sky' : `For ${describeYear(budget)}`,
          style: 'line',
          colourIndex,
          points: points.map((point) => [xOf(point), of(point[weather])]),
        })),
      });
    const elevation = {
      name: 'Elevation (°)',
      min: 5 * Math.floor(shell.maskDeg / 5 + 1e-6),
      max: 90,
    };
    const time = { name: `Time from the start of the pass (${unit})`, min: 0 };
    return plots(
      plotOf('against elevation', elevation, byElevation, ({ clear }) => clear.elevationDeg),
      ...(pass.length
        ? [
            plotOf(
              `along a pass to ${formatNumber(peakDeg)}°`,
              time,
              pass,
              ({ timeS }) => timeS / unitS,
            ),
          ]
        : []),
    );
  });
}

function curveFile(
  file: string,
  points: (Weathers & { timeS?: number })[],
  first: string[],
): Block {
  const keys = ['elevationDeg', 'rangeKm', 'cnDb', 'modcod', 'rateMbps'];
  const records = (): object[] =>
    points.map(({ timeS, clear, faded }) => ({
      ...faded,
      timeS,
      clearCnDb: clear.cnDb,
      clearModcod: clear.modcod,
      clearRateMbps: clear.rateMbps,
    }));
  const all = [...first, ...keys, 'clearCnDb', 'clearModcod', 'clearRateMbps'];
  return { ...dataFile(file, all, records), isSeries: true };
}

function budgetBlocks(budget: LinkBudget): Block[] {
  const cases = casesOf(budget);
  return applying(
    budgetTiles(budget),
    ...budgetAnswer(budget),
    ...budget.warnings.map(warning),
    { file: 'budget', isShownOnly: true, table: budgetTable(budget) },
    ...budgetPlots(budget),
    method(
      'Losses are positive and are subtracted. The total atmospheric loss is gas + √((rain + cloud)² + scintillation²), as in ITU-R P.618, and clear sky has gas alone. C/N0 includes Boltzmann’s constant, −228.6 dBW/K/Hz. The required C/N is that of the lowest MODCOD, or of the required rate, with the interference and the required link margin.',
      'Each column holds the satellite at one elevation, over a sphere of the equatorial radius; an eccentric orbit is taken at its apogee. The plotted pass is the highest of the first day, among a sample of the satellites.',
      NOT_MODELLED,
    ),
    dataFile('budget', ['line', 'unit', ...cases.map(({ key }) => key)], () =>
      BUDGET_LINES.map(({ key: line, unit }) => ({
        line,
        unit,
        ...Object.fromEntries(cases.map(({ key, own }) => [key, own[line]])),
      })),
    ),
    curveFile('budget-elevation', budget.byElevation, []),
    budget.pass.length > 0 && curveFile('budget-pass', budget.pass, ['timeS']),
  );
}

export const BUDGET = {
  title: 'Link budget',
  page: 'network',
  settings: {
    budgetLink: {
      type: 'choice',
      label: 'Link',
      help: 'The link whose budget is shown.',
      choices: LINKS,
      default: 'userDown',
    },
    budgetSite: {
      type: 'site',
      help: 'The site of the link budget, by its name or id; the first of the link’s kind if left out.',
      default: '',
    },
    ...referenceSetting('Shell'),
  },
  blocks: budgetBlocks,
} satisfies AnalysisUnit<LinkBudget>;
