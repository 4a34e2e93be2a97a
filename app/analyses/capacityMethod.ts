import { formatGbps, formatShort, plural } from '../basics/format';
import { sum } from '../basics/maths';
import { describeYear, NOT_MODELLED } from '../radio/describe';
import { wholeLink } from '../radio/link';
import type { LinkName } from '../radio/settings';
import { radioMeanOf, type Capacity } from './capacityFigures';

export function describeRates({
  about,
  rates,
  peopleFrom,
  unmet,
  demandGbps,
  sites,
  total,
  radio,
}: Capacity): string {
  const millions = (demandGbps - sum(sites.map((site) => site.demandGbps))) / rates.kbpsPerPerson!;
  const limit = (what: string, value?: number, suffix = '', link?: LinkName): string => {
    const beams = link && radio?.names.includes(link) && wholeLink(radio.settings[link]!).beams;
    const limits = [
      beams && `shares ${plural(beams, link === 'userDown' ? 'beam' : 'antenna')} by airtime`,
      value !== undefined && `carries up to ${formatShort(value)} Gbps${suffix}`,
    ];
    return `${what} ${limits.filter(Boolean).join(' and ') || 'has no limit'}`;
  };
  const feed = about.gateways.length
    ? `, ${limit('an ISL', rates.linkGbps, ' each way')}, and ${limit('a gateway', rates.gatewayGbps, '', 'gatewayUp')}`
    : '. With no gateway, every satellite is assumed to have a feeder link';
  const people = total
    ? ` The service area’s ${formatGbps(total.gbps)} Gbps are ${total.by === 'sites' ? 'split evenly among its sites' : `spread by ${total.by}, at the centres of ${unmet!.grid.cellDeg}° cells`}.`
    : unmet
      ? ` Each of the ${formatShort(millions, millions < 1 ? 3 : 1)} million people ${peopleFrom ? `of “${peopleFrom}”` : 'in the service area’s cities (GeoNames)'} has a demand of ${formatShort(rates.kbpsPerPerson!)} kbps, from the centre of a ${unmet.grid.cellDeg}° cell.`
      : '';
  return `${limit('A satellite', rates.satelliteGbps, ' down to its users', 'userDown')}${feed}.${people}`;
}

/** The weather that the rates are for. */
export function describeWeather({ radio }: Capacity): string {
  return radio
    ? `Each radio link runs at the rate that it achieves for ${describeYear(radio.settings)}, at its own range.`
    : 'The rates are inputs: there is no link budget.';
}

export function describeBound(capacity: Capacity): string | undefined {
  const boundGbps = radioMeanOf(capacity, 'boundGbps');
  return boundGbps === undefined
    ? undefined
    : `A link takes airtime in inverse proportion to its rate. No sharing of the airtime could serve more than ${formatShort(boundGbps, 2)} Gbps. ${NOT_MODELLED}`;
}

export function describeFeeders({ radio }: Capacity): string | undefined {
  if (!radio?.feeders) return undefined;
  const { frequencyGhz, beams } = wholeLink(radio.settings.gatewayUp!);
  return `A gateway has one ${formatShort(frequencyGhz)} GHz feeder link to each satellite in view, up to ${beams}. In this table, a second gateway sees the same satellites and the same rain as the first.`;
}
