import {
  capitalised,
  formatMbps,
  formatNumber,
  formatPercent,
  formatShort,
  listOf,
  quoted,
} from '../basics/format';
import { designsNamed } from '../basics/names';
import { warning, type Block, type Picture, type Section } from '../blocks';
import { describeRadio, describeShare, isAlwaysInView } from '../radio/describe';
import {
  closingMasksDeg,
  downlinkOf,
  lacksCoverage,
  type LinkService,
  type RadioService,
} from '../radio/results';
import { LINKS } from '../radio/settings';
import type { Comparison } from '../requirements/judged';
import { prose, tableOf, type Column, type Mark, type Row } from '../tables/table';
import { applying, dataFile, sentences } from './commonBlocks';
import {
  describeShortfall,
  GEOMETRIC_COLUMN,
  linkColumns,
  linkFigures,
  radioMethod,
} from './radio';
import { linkAvailabilityMap, RATE_COLUMN, rateMap } from './radioPictures';

interface Judged {
  name: string;
  /** As sentences call it. */
  called: string;
  service: RadioService;
  /** The downlink, or the uplink of a radio that has none. Absent where no place is served. */
  link?: LinkService;
}

function judgedOf({ scenarios }: Comparison): Judged[] {
  return scenarios.flatMap(({ name, radio: service }, at) =>
    service ? { name, called: designsNamed([at]), service, link: service.links.at(0) } : [],
  );
}

export function comparesRadios(comparison: Comparison): boolean {
  return judgedOf(comparison).some(({ link }) => link);
}

function describeAltitude({ shells }: RadioService): string {
  const altitudesKm = shells.map(({ altitudeKm }) => altitudeKm);
  const ends = [Math.min(...altitudesKm), Math.max(...altitudesKm)].map((km) => formatNumber(km));
  return `${[...new Set(ends)].join(' to ')} km`;
}

/** What users get from each design, with one radio. */
export function radioConclusion(comparison: Comparison): string {
  const all = judgedOf(comparison);
  const served = all.filter(({ link }) => link);
  const [{ service, link: first }] = served;
  const rates = served.map(
    ({ called, service: own, link }) =>
      `${formatMbps(link!.worst.rateMbps)} Mbps from ${describeAltitude(own)} (${called})`,
  );
  const gaps = all.flatMap(({ called, service: own, link }) =>
    !link
      ? `${called} covers none of the service area`
      : isAlwaysInView(own.geometricPct)
        ? []
        : `${called} has a satellite in view for ${formatPercent(own.geometricPct, 1)} % of the time`,
  );
  return prose(
    `For ${describeShare(service.radio, Math.min(...served.map((own) => own.service.geometricPct)))}, rain included, one beam of the ${formatShort(service.radio[first!.name]!.frequencyGhz)} GHz ${LINKS[first!.name].toLowerCase()} carries at least ${listOf(rates, 'and')}, at every covered grid point of ${service.where}.`,
    gaps.length > 0 && `${capitalised(listOf(gaps, 'and'))}.`,
  );
}

function linedUp(maps: Picture[]): Block {
  const titles = maps.map(({ figure }) => figure.title);
  return { pictures: maps.map((one) => ({ ...one, figure: one.figure.beside!(titles) })) };
}

export function radioComparisonBlocks(comparison: Comparison): Block[] {
  const all = judgedOf(comparison);
  const served = all.filter(({ link }) => link);
  const [{ service: first, link: firstLink }] = served;
  const columns: Column[] = [
    { key: 'name', label: 'Scenario' },
    ...linkColumns(served.find(({ service }) => lacksCoverage(service))?.service ?? first).slice(
      0,
      -1,
    ),
    GEOMETRIC_COLUMN,
    { ...RATE_COLUMN, key: 'worstUplinkRateMbps', label: 'Uplink rate, worst point' },
    { key: 'closingMaskDeg', label: 'Closing elevation', unit: '°', format: 1 },
  ];
  const records = all.map(({ name, service, link }): Row['cells'] => {
    const masksDeg = closingMasksDeg(service);
    return {
      name,
      ...(link && linkFigures(link)),
      geometricAvailabilityPct: service.geometricPct,
      worstUplinkRateMbps: downlinkOf(service) && service.links.at(1)?.worst.rateMbps,
      closingMaskDeg: masksDeg.includes(undefined)
        ? undefined
        : Math.max(...(masksDeg as number[])),
    };
  });
  const markOf = (own: Row['cells'], key: string): [string, Mark] => {
    const known = records.flatMap((one) => one[key] ?? []) as number[];
    const best = key === 'closingMaskDeg' ? Math.min(...known) : Math.max(...known);
    return [
      key,
      { tone: own[key] === best && known.some((other) => other !== best) ? 'best' : undefined },
    ];
  };
  const table = tableOf(LINKS[firstLink!.name], columns, records, (own, colourIndex) => ({
    colourIndex,
    marks: Object.fromEntries(columns.slice(1).map(({ key }) => markOf(own, key))),
  }));
  const caption = `Each design has the radio of ${quoted(comparison.radioOf!)}, at its own ranges and elevations. ${describeRadio(first.radio, [firstLink!.name])}`;
  const links = served.map(({ link }) => link!);
  const warnings = served.flatMap(({ name, service }) =>
    service.links
      .flatMap((link) => describeShortfall(service, link) ?? [])
      .map((text) => `${name}: ${text}`),
  );
  return applying(
    sentences(radioConclusion(comparison)),
    ...[...warnings, ...new Set(all.flatMap(({ service }) => service.warnings))].map(warning),
    { file: 'comparison-radio', isShownOnly: true, table: { ...table, caption } },
    linedUp(
      served.map(({ name, service, link }) => rateMap(service, link!, `${name}: rate`, links)),
    ),
    linedUp(
      served.map(({ name, service, link }) =>
        linkAvailabilityMap(service, link!, `${name}: link availability`),
      ),
    ),
    radioMethod(first),
    dataFile(
      'comparison-radio',
      columns.map(({ key }) => key),
      () => records,
    ),
  );
}

export function radioSection(comparison: Comparison): Section {
  return { title: 'Radio', blocks: radioComparisonBlocks(comparison) };
}
