import { groupedBy, range, sum, toDeg } from '../../../../../app/basics/maths';
import { memo } from '../../../../../app/basics/memo';
import type { Site } from '../../../../../app/coverage/serviceArea';
import { refusal } from '../../../../../app/messages/message';
import { capacitySpanS, planOf } from '../../../../../app/network/plan';
import type { Networked } from '../../../../../app/network/settings';
import { areaDemand } from '../../../network/demand';
import { activeShells } from '../../../shells/models';

/** More users than this are gathered into cells of a quarter of a footprint. */
const MOST_USERS = 1200;
const [USUAL_STEPS, MOST_STEPS] = [96, 128];

/** A mission's network, as small as an estimate can take it. */
export interface Demand {
  users: (Site & { demandGbps: number })[];
  totalGbps: number;
  gateways: Site[];
  satelliteGbps: number;
  gatewayGbps: number;
  hasLinks: boolean;
  timesS: number[];
}

function gathered(users: Demand['users'], cellDeg: number): Demand['users'] {
  const keyOf = ({ latDeg, lonDeg }: Site): string =>
    `${Math.floor(latDeg / cellDeg)} ${Math.floor(lonDeg / cellDeg)}`;
  return groupedBy(users, keyOf).map((own) => {
    const demandGbps = sum(own.map((user) => user.demandGbps));
    const meanOf = (key: 'latDeg' | 'lonDeg'): number =>
      sum(own.map((user) => user[key] * user.demandGbps)) / demandGbps;
    return { name: '', latDeg: meanOf('latDeg'), lonDeg: meanOf('lonDeg'), demandGbps };
  });
}

const known = memo<Demand>(2);

export function demandOf(network: Networked, footprintRad: number): Demand {
  return known([network, footprintRad], () => {
    const plan = planOf(network, activeShells(network));
    const all = [...plan.sites, ...(areaDemand(plan)?.users ?? [])];
    const users = all.flatMap(({ demandGbps, ...site }) =>
      demandGbps && !site.gateway ? { ...site, demandGbps } : [],
    );
    if (!users.length) throw refusal(['network'], 'no-demand-to-serve');
    const spanS = capacitySpanS(plan);
    const steps = plan.proposed.stepS ? USUAL_STEPS : Math.min(plan.steps, MOST_STEPS);
    return {
      users: users.length > MOST_USERS ? gathered(users, toDeg(footprintRad) / 4) : users,
      totalGbps: sum(users.map(({ demandGbps }) => demandGbps)),
      gateways: plan.sites.filter(({ gateway }) => gateway),
      satelliteGbps: plan.satelliteGbps!,
      gatewayGbps: plan.gatewayGbps ?? Infinity,
      hasLinks: Boolean(plan.shells[0].links),
      timesS: range(steps).map((at) => (at * spanS) / steps),
    };
  });
}
