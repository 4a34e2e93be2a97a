import { describePlace, formatMbps, formatPercent, formatShort, plural } from '../basics/format';
import { warning, type Block } from '../blocks';
import { shortByDb } from '../radio/budgetLines';
import {
  describeClimate,
  describeRadio,
  describeShare,
  describeYear,
  NOT_MODELLED,
} from '../radio/describe';
import {
  closingMasksDeg,
  lacksCoverage,
  type Closing,
  type LinkService,
  type RadioService,
} from '../radio/results';
import { isFeeder, LINKS, linksOf, type LinkName } from '../radio/settings';
import { inShellColour, tableOf, type Column } from '../tables/table';
import {
  answerBlocks,
  applying,
  cellFile,
  dataFile,
  method,
  sentences,
  warningBlocks,
} from './commonBlocks';
import { AVAILABILITY_COLUMN, linkAvailabilityMap, RATE_COLUMN, rateMap } from './radioPictures';
import { rateLabel, siteLinkBlock, siteLinkFile } from './radioSites';
import type { AnalysisUnit } from './unit';

const SIDES: Partial<Record<LinkName, string>> = { userDown: 'downlink', userUp: 'uplink' };

export const GEOMETRIC_COLUMN: Column = {
  key: 'geometricAvailabilityPct',
  label: 'Geometric availability',
  unit: '%',
  format: 'percent',
  help: 'The share of the time with a satellite in view, over the service area.',
};

export function linkColumns(service: RadioService): Column[] {
  const rate = {
    ...RATE_COLUMN,
    help: `What one beam carries for ${describeYear(service.radio)}.`,
  };
  const closed = {
    ...AVAILABILITY_COLUMN,
    help: 'The share of the time with a satellite in view for which the link closes.',
  };
  return [
    { ...rate, key: 'worstRateMbps', label: `${rateLabel(service)}, worst point` },
    { ...rate, key: 'medianRateMbps', label: `${rateLabel(service)}, median point` },
    {
      ...RATE_COLUMN,
      key: 'medianClearRateMbps',
      label: 'Mean rate, clear sky',
      help: 'Averaged over time, at the median grid point.',
    },
    { ...closed, key: 'worstLinkAvailabilityPct', label: 'Link availability, worst point' },
    { ...closed, key: 'medianLinkAvailabilityPct', label: 'Link availability, median point' },
  ];
}

export function linkFigures({ worst, median }: LinkService): Record<string, number> {
  return {
    worstRateMbps: worst.rateMbps,
    medianRateMbps: median.rateMbps,
    medianClearRateMbps: median.clearRateMbps,
    worstLinkAvailabilityPct: worst.linkAvailabilityPct,
    medianLinkAvailabilityPct: median.linkAvailabilityPct,
  };
}

/** By how much a link fails, if it does so from every shell even at the zenith. */
export function describeShortfall({ radio }: RadioService, link: LinkService): string | undefined {
  const { zenithMarginDb, worst }: Closing = link.closings.reduce((a, b) =>
    b.zenithMarginDb > a.zenithMarginDb ? b : a,
  );
  const required = radio[link.name]!.requiredMbps;
  return zenithMarginDb < 0
    ? `The ${SIDES[link.name]} does not close${required ? ` at ${formatMbps(required)} Mbps` : ''} for ${describeYear(radio)}, even at the zenith: at ${describePlace(worst)} it is ${shortByDb(zenithMarginDb)} dB short.`
    : undefined;
}

function describeRate(service: RadioService, { name, worst, median }: LinkService): string | false {
  const subject = `For ${describeShare(service.radio, service.geometricPct)}, one ${SIDES[name]} beam carries`;
  return worst.rateMbps > 0
    ? `${subject} at least ${formatMbps(worst.rateMbps)} Mbps at every covered grid point of ${service.where}.`
    : median.rateMbps > 0 &&
        `${subject} ${formatMbps(median.rateMbps)} Mbps at the median grid point of ${service.where}.`;
}

function describeFailure(service: RadioService, link: LinkService): string | false {
  const { name, worst, worstPlace } = link;
  const required = service.radio[name]!.requiredMbps;
  return (
    describeShortfall(service, link) ??
    (worst.linkAvailabilityPct < service.radio.availabilityPct &&
      `At the worst point, ${describePlace(worstPlace)}, the ${SIDES[name]} ${required ? `gives ${formatMbps(required)} Mbps` : 'closes'} for only ${formatShort(worst.linkAvailabilityPct)} % of the time.`)
  );
}

function summaryBlocks(service: RadioService): Block[] {
  const { links, radio, where, geometricPct } = service;
  if (!links.length)
    return answerBlocks(
      linksOf(radio).every(isFeeder)
        ? 'The radio has no user link.'
        : `No satellite ever serves ${where}, so there is no data rate.`,
    );
  const [first, ...others] = links;
  const [worst, median, , closed] = linkColumns(service);
  const failures = links.flatMap((link) => describeFailure(service, link) || []);
  const said = [
    lacksCoverage(service) &&
      `No rate holds for ${describeYear(radio)}, because a satellite is in view for only ${formatPercent(geometricPct)} % of the time.`,
    describeRate(service, first),
    ...failures,
    ...others.map(
      ({ name, worst: own }) =>
        own.rateMbps > 0 &&
        `One ${SIDES[name]} beam carries at least ${formatMbps(own.rateMbps)} Mbps.`,
    ),
  ]
    .filter(Boolean)
    .slice(0, 2);
  return [
    {
      tiles: [worst, median, closed, GEOMETRIC_COLUMN],
      values: { ...linkFigures(first), geometricAvailabilityPct: geometricPct },
    },
    sentences(...said),
    // A link that fails changes the decision, even where the answer has no room for it.
    ...warningBlocks(failures.filter((text) => !said.includes(text))),
  ];
}

function maskBlocks(service: RadioService): Block[] {
  const masksDeg = closingMasksDeg(service);
  const columns: Column[] = [
    { key: 'name', label: 'Shell' },
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 0 },
    { key: 'maskDeg', label: 'Current mask', unit: '°', format: 1 },
    { key: 'closingMaskDeg', label: 'Closing elevation', unit: '°', format: 1 },
    { key: 'zenithMarginDb', label: 'Minimum link margin, zenith', unit: 'dB', format: 1 },
  ];
  const rows = service.shells.map((shell, at) => ({
    ...shell,
    closingMaskDeg: masksDeg[at],
    zenithMarginDb: Math.min(...service.links.map(({ closings }) => closings[at].zenithMarginDb)),
  }));
  const table = tableOf('Elevation mask at which the links close', columns, rows, (row) => ({
    ...inShellColour(row),
    marks: {
      closingMaskDeg:
        (row.closingMaskDeg ?? 90) > row.maskDeg + 0.05 ? { tone: 'warning' } : undefined,
    },
  }));
  const required = service.radio.userDown?.requiredMbps;
  const caption = `A satellite held at the closing elevation would close the user links at every covered grid point for ${describeYear(service.radio)}${required ? `, with ${formatMbps(required)} Mbps on the downlink` : ''}. The data rates weight every elevation by the time spent there, so they can be higher.`;
  const masked = {
    ...GEOMETRIC_COLUMN,
    label: 'Geometric availability at that mask',
    help: 'Of the whole design, with each shell’s mask at its closing elevation.',
  };
  const shown = {
    ...table,
    caption,
    columns: service.maskedGeometricPct === undefined ? columns : [...columns, masked],
    rows: table.rows.map((row) => ({
      ...row,
      cells: { ...row.cells, [masked.key]: service.maskedGeometricPct },
    })),
  };
  return [
    { file: 'radio-masks', isShownOnly: true, table: shown },
    { file: 'radio-masks', isDataOnly: true, table: { ...table, columns } },
  ];
}

export function radioMethod({ radio, steps, grid, links }: RadioService): Block {
  return method(
    describeRadio(
      radio,
      links.map(({ name }) => name),
    ),
    `A rate is that of one whole beam, which its users share. Each grid point uses the nearest satellite that serves it, at ${plural(steps, 'time step')} on ${formatShort(grid.cellDeg, 2)}° cells, and the outage at each elevation is weighted by the time there. The MODCODs are those of DVB-S2 and S2X.`,
    describeClimate(radio),
    NOT_MODELLED,
  );
}

function radioBlocks(service: RadioService): Block[] {
  const { links, radio, geometricPct } = service;
  const columns = linkColumns(service);
  const records = links.map((link) => ({
    link: link.name,
    linkName: LINKS[link.name],
    availabilityPct: radio.availabilityPct,
    ...linkFigures(link),
    geometricAvailabilityPct: geometricPct,
  }));
  const keys = [
    'link',
    'availabilityPct',
    ...columns.map(({ key }) => key),
    'geometricAvailabilityPct',
  ];
  const table = tableOf('User links', [{ key: 'linkName', label: 'Link' }, ...columns], records);
  const [mapped] = links;
  return applying(
    ...summaryBlocks(service),
    ...service.warnings.map(warning),
    mapped && { pictures: [rateMap(service, mapped), linkAvailabilityMap(service, mapped)] },
    mapped && { file: 'radio', isShownOnly: true, table },
    ...(mapped ? maskBlocks(service) : []),
    ...links
      .slice(1)
      .map((link) => ({ pictures: [rateMap(service, link), linkAvailabilityMap(service, link)] })),
    siteLinkBlock(service, false),
    siteLinkBlock(service, true),
    radioMethod(service),
    dataFile('radio', keys, () => records),
    siteLinkFile(service, false),
    siteLinkFile(service, true),
    ...links.map(({ name, cells }) => cellFile(`radio-map-${SIDES[name]}`, service.grid, cells)),
  );
}

export const RADIO = {
  title: 'Data rate and link availability',
  page: 'network',
  settings: {},
  blocks: radioBlocks,
} satisfies AnalysisUnit<RadioService>;
