import { sum } from '../../app/basics/maths';
import { describeWhere } from '../../app/coverage/describe';
import type { Grid } from '../../app/coverage/grid';
import { withSites } from '../../app/coverage/serviceArea';
import { inWords } from '../../app/messages/message';
import { GATEWAY_MASK_DEG } from '../../app/network/settings';
import {
  closingMasksDeg,
  SERVICE_KEYS,
  withMasks,
  type LinkService,
  type PlaceService,
  type RadioService,
  type RadioShell,
  type SiteLink,
} from '../../app/radio/results';
import { isFeeder, LINKS, linksOf, type LinkName } from '../../app/radio/settings';
import type { Scenario } from '../../app/scenario/schema';
import type { Design } from '../../app/shells/shells';
import { rangeWarnings } from '../numerics/radio/atmosphere';
import { jointClosing } from '../numerics/radio/closingMask';
import {
  placeService,
  type PlacesServed,
  type ServiceColumns,
  type ServiceRequest,
} from '../numerics/radio/placeService';
import {
  servingSights,
  type SightRequest,
  type SightShares,
} from '../numerics/radio/servingSights';
import { activeShells } from '../numerics/shells/models';
import { needsShell, shared, type Computation, type Lent } from './computation';
import type { WeightedPlace } from './places';
import { placeRings, radioGrid, samplingPlan } from './radioPlaces';

type Outcome = WeightedPlace & { alone?: PlaceService; diverse?: PlaceService };

export function needsRadio(scenario: Scenario): string | undefined {
  return linksOf(scenario.radio).length
    ? needsShell(scenario)
    : 'This analysis needs a radio. Choose one under Network › Radio, or with --radio on the command line.';
}

export function radioShells(design: Design): RadioShell[] {
  return activeShells(design).map(({ index, name, altitudeKm, apogeeKm, minElevationDeg }) => ({
    index,
    name,
    altitudeKm: apogeeKm ?? altitudeKm,
    maskDeg: minElevationDeg,
  }));
}

/** Where a link that is in use lies outside a model's range, down to the lowest mask of its kind of site. */
export function radioWarnings(scenario: Scenario, names = linksOf(scenario.radio)): string[] {
  const gatewayMasksDeg = (scenario.sites ?? []).flatMap((site) =>
    site.gateway ? (site.minElevationDeg ?? GATEWAY_MASK_DEG) : [],
  );
  const userMasksDeg = radioShells(scenario).map(({ maskDeg }) => maskDeg);
  const said = names.flatMap((name) => {
    const masksDeg = isFeeder(name) ? gatewayMasksDeg : userMasksDeg;
    return masksDeg.length
      ? rangeWarnings(scenario.radio![name]!.frequencyGhz, Math.min(...masksDeg)).map((one) => ({
          name,
          text: inWords(one),
        }))
      : [];
  });
  return [...new Set(said.map(({ text }) => text))].map(
    (text) =>
      `${said.flatMap((one) => (one.text === text ? LINKS[one.name] : [])).join(', ')}: ${text}`,
  );
}

function byKey<Value>(
  valueOf: (key: keyof PlaceService) => Value,
): Record<keyof PlaceService, Value> {
  return Object.fromEntries(SERVICE_KEYS.map((key) => [key, valueOf(key)])) as Record<
    keyof PlaceService,
    Value
  >;
}

function serviceAt(columns: ServiceColumns, at: number): PlaceService | undefined {
  const { rateMbps, linkAvailabilityPct, clearRateMbps } = columns;
  return Number.isNaN(rateMbps[at])
    ? undefined
    : {
        rateMbps: rateMbps[at],
        linkAvailabilityPct: linkAvailabilityPct[at],
        clearRateMbps: clearRateMbps[at],
      };
}

function linkService(
  name: LinkName,
  grid: Grid,
  outcomes: Outcome[],
  parts: PlacesServed[],
): LinkService | undefined {
  const counted = outcomes.filter(({ weight, alone }) => weight && alone);
  if (!counted.length) return undefined;
  const halfWeight = sum(counted.map(({ weight }) => weight)) / 2;
  const ranked = byKey((key) => [...counted].sort((a, b) => a.alone![key] - b.alone![key]));
  const { latDeg, lonDeg } = ranked.linkAvailabilityPct
    .filter(({ alone }) => alone!.rateMbps === ranked.rateMbps[0].alone!.rateMbps)
    .at(0).site;
  return {
    name,
    worst: byKey((key) => ranked[key][0].alone![key]),
    median: byKey((key) => {
      let passed = 0;
      return ranked[key].find(({ weight }) => (passed += weight) >= halfWeight)!.alone![key];
    }),
    worstPlace: { latDeg, lonDeg },
    cells: byKey((key) => {
      const values = new Float32Array(grid.rows * grid.columns).fill(NaN);
      for (const { cell, alone } of outcomes)
        if (cell !== undefined && alone) values[cell] = alone[key];
      return values;
    }),
    closings: parts[0].closings.map((_, shell) =>
      jointClosing(parts.flatMap(({ closings }) => closings[shell] ?? [])),
    ),
  };
}

type Work = SightRequest | ServiceRequest;
type Done = SightShares | PlacesServed;

/** What a scenario's radio gives the service area and each site. */
export async function radioService(
  scenario: Scenario,
  services: Lent<Work, Done>,
): Promise<RadioService> {
  const { shells: given, epoch, sites, radio: settings } = scenario;
  const coverage = { ...scenario.coverage, requiredFold: 1, minSunElevationDeg: undefined };
  const design = { shells: given, epoch, coverage, sites };
  const [grid, shells] = [radioGrid(design), radioShells(design)];
  const hasGateways = sites?.some(({ gateway }) => gateway);
  const names = linksOf(settings).filter((name) => hasGateways || !isFeeder(name));
  const hasCells = !names.every(isFeeder);
  const rings = placeRings(design, grid, hasCells);
  const plan = samplingPlan(design, sum(rings.map(({ ring }) => ring.count)));
  const bands = rings.length ? shared(rings, services.threads) : [];
  const places = bands.map((band) => {
    let groups = 0;
    return band.flatMap(({ ring, places: own }) => {
      const first = groups;
      groups += ring.isPooled ? 1 : ring.count;
      return own.map((place) => ({ ...place, group: first + place.group }));
    });
  });
  // The geometry does not depend on the radio, so editing a link repeats only the weather.
  const [{ overall }, sights] = await Promise.all([
    services.quiet().coverage(design),
    services.remember(['serving sights', design, hasCells], () =>
      services
        .part(0, 0.6)
        .inThreads(bands.map((band) => ({ ...plan, rings: band.map(({ ring }) => ring) }))),
    ) as Promise<SightShares[]>,
  ]);
  const found = await services.part(0.6, 1).inTurn(names, async (link, part) => {
    const parts = (await part.inThreads(
      places.map((own, band) => ({
        radio: settings!,
        link,
        sights: sights[band],
        places: own.map(({ site, group, weight }) => ({ site, group, counts: weight > 0 })),
        altitudesKm: shells.map(({ altitudeKm }) => altitudeKm),
      })),
    )) as PlacesServed[];
    const outcomes = places.flatMap((own, band) =>
      own.map((place, at) => ({
        ...place,
        alone: serviceAt(parts[band].alone, at),
        diverse: serviceAt(parts[band].diverse, at),
      })),
    );
    const atSites = outcomes
      .filter(
        ({ site, listed }) => listed !== undefined && Boolean(site.gateway) === isFeeder(link),
      )
      .sort((a, b) => a.listed! - b.listed!)
      .map(({ site, alone, diverse }): SiteLink => ({
        name: '',
        ...site,
        link,
        ...alone,
        diverse,
      }));
    return { area: linkService(link, grid, outcomes, parts), atSites };
  });
  const links = found.flatMap(({ area }) => area ?? []);
  const masksDeg = closingMasksDeg({ shells, links });
  const masked = shells.some(({ maskDeg }, at) => (masksDeg[at] ?? 0) > maskDeg + 1e-6)
    ? await services.quiet().coverage(withMasks(design, shells, masksDeg))
    : undefined;
  return {
    kind: 'radio',
    radio: { ...settings!, rainGrid: settings!.rainGrid && { ...settings!.rainGrid, rows: [] } },
    where: describeWhere(withSites(scenario)),
    grid,
    shells,
    links,
    sites: found.flatMap(({ atSites }) => atSites),
    geometricPct: overall.availabilityPct,
    maskedGeometricPct: masked?.overall.availabilityPct,
    steps: plan.timesS.length,
    warnings: radioWarnings(scenario),
  };
}

export const radio: Computation<RadioService, Work, Done> = {
  refusal: needsRadio,
  work: (request, tick) =>
    'rings' in request ? servingSights(request, tick) : placeService(request, tick),
  sampled: (_, { coverage }) => ({
    spanS: coverage.mode === 'window' ? (coverage.durationS ?? 0) : 0,
  }),
  run: ({ scenario }, services) => radioService(scenario, services),
};
