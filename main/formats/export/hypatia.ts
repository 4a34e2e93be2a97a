import anyAscii from 'any-ascii';
import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { badInput } from '../../../app/basics/errors';
import { range, wrapLongitudeDeg } from '../../../app/basics/maths';
import type { NetworkPlan } from '../../../app/network/plan';
import { activeEntries, countOf, satelliteCount } from '../../../app/shells/shells';
import { isPartlyFilled } from '../../../app/shells/slots';
import { horizonOf } from '../../numerics/geography/ground';
import { CLEAR_RADIUS_KM, fixedPairs, topologyIn } from '../../numerics/network/topology';
import { beamLimits, footprintAngleRad } from '../../numerics/orbit/beam';
import { fleetsOf } from '../../numerics/shells/models';
import type { OutputFile } from '../files';
import { allSets, tleOf } from './elementSets';

/** PyEphem, by which Hypatia propagates, takes no eccentricity of 0. */
const LEAST_ECCENTRICITY = 1e-7;

function tlesText(plan: NetworkPlan): string {
  const sets = allSets(plan);
  if (sets.some(({ epoch }) => epoch !== sets[0].epoch))
    throw badInput(
      'Hypatia needs one epoch for all satellites, and these element sets have several. Export a designed shell, or a generated file of sets.',
    );
  if (!/^20/.test(sets[0].epoch))
    throw badInput(
      `Hypatia reads every year as one from 2000 to 2099, and these satellites’ epoch is in ${sets[0].epoch.slice(0, 4)}.`,
      'epoch',
    );
  const [first, ...others] = activeEntries(plan.shells).map(({ shell }) => shell);
  const planes = !others.length && 'planes' in first && !isPartlyFilled(first) ? first.planes : 1;
  const lines = sets.map((set, k) =>
    tleOf(
      {
        ...set,
        catalogueNumber: k + 1,
        eccentricity: Math.max(LEAST_ECCENTRICITY, set.eccentricity),
      },
      `Satellite ${k}`,
    ),
  );
  return `${planes} ${sets.length / planes}\n${lines.join('')}`;
}

function islsText({ shells }: NetworkPlan): string {
  let first = 0;
  return activeEntries(shells)
    .flatMap(({ shell, index }) => {
      if (topologyIn(shell).withinKm)
        throw badInput(
          'Hypatia needs a fixed ISL topology, and this one changes with time. Use "offsets", "steps", "pairs" or "auto".',
          'shells',
          index,
          'links',
          'withinKm',
        );
      const ends = fixedPairs(shell).map((k) => first + k);
      first += countOf(shell);
      return range(ends.length / 2).map((at) => `${ends[2 * at]} ${ends[2 * at + 1]}\n`);
    })
    .join('');
}

/** The eight columns that Hypatia's simulator reads. It parts them at every comma, so a name has none. */
function stationsText({ sites }: NetworkPlan): string {
  return sites
    .map((site, at) => {
      const { x, y, z } = horizonOf(site, 'wgs84').place;
      const name =
        anyAscii(site.name)
          .replace(/[^\w().]+/g, '-')
          .replace(/^-|-$/g, '') || `Site-${at}`;
      const numbers = [
        site.latDeg,
        wrapLongitudeDeg(site.lonDeg),
        site.heightM ?? 0,
        ...[x, y, z].map((own) => 1000 * own),
      ];
      return `${[at, name, ...numbers.map((value) => value.toFixed(6))].join(',')}\n`;
    })
    .join('');
}

/** Every satellite and then every site has one interface to the ground's links, as Hypatia's shortest paths need. */
function interfacesText(plan: NetworkPlan): string {
  return range(satelliteCount(plan) + plan.sites.length)
    .map((node) => `${node},1,1.000000\n`)
    .join('');
}

/** Hypatia has one range to the ground and one between satellites, so it gets the longest of each. */
function descriptionText(plan: NetworkPlan): string {
  const reaches = fleetsOf(plan).map(({ shellIndex, highestRadiusKm }) => {
    const footprintRad = footprintAngleRad(
      highestRadiusKm,
      beamLimits(plan.shells[shellIndex].beam),
    );
    return {
      gsl: Math.hypot(
        highestRadiusKm - WGS84_RADIUS_KM * Math.cos(footprintRad),
        WGS84_RADIUS_KM * Math.sin(footprintRad),
      ),
      isl: 2 * Math.sqrt(highestRadiusKm ** 2 - CLEAR_RADIUS_KM ** 2),
    };
  });
  return (['gsl', 'isl'] as const)
    .map((link) => {
      const longestKm = Math.max(...reaches.map((reach) => reach[link]));
      return `max_${link}_length_m=${(1000 * longestKm).toFixed(3)}\n`;
    })
    .join('');
}

/** Satellites and sites count from 0, shell after shell. */
export function hypatiaTexts(plan: NetworkPlan): OutputFile[] {
  return [
    { name: 'tles.txt', content: tlesText(plan) },
    { name: 'isls.txt', content: islsText(plan) },
    { name: 'ground_stations.txt', content: stationsText(plan) },
    { name: 'gsl_interfaces_info.txt', content: interfacesText(plan) },
    { name: 'description.txt', content: descriptionText(plan) },
  ];
}
