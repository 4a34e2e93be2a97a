import type { Orders, RankedOrder } from '../../app/analyses/order';
import { range } from '../../app/basics/maths';
import { stageOrderOf, withOnly } from '../../app/deployment/stageOrder';
import { hasDemand } from '../../app/network/plan';
import { isDesigned } from '../../app/shells/kinds';
import { activeEntries, activePatterns } from '../../app/shells/shells';
import { decayProblems } from '../numerics/operations/parking';
import { tryOrders, type OrdersRequest, type TriedOrder } from '../numerics/operations/shellOrders';
import type { Computation } from './computation';
import { deploymentRequest } from './launches';

const MOST_SHELLS = 12;
/** Each set of shells takes a whole capacity analysis. */
const MOST_BY_DEMAND = 4;

export const order: Computation<Orders, OrdersRequest, TriedOrder[]> = {
  refusal({ shells }) {
    const { length } = activePatterns(shells);
    if (length > MOST_SHELLS)
      return `Orders are ranked for up to ${MOST_SHELLS} chains and Walker shells, and this design has ${length}.`;
    return length < 2
      ? 'There is no order to choose until two chains or Walker shells are switched on.'
      : undefined;
  },
  objections: decayProblems,
  work: tryOrders,
  async run({ scenario, settings }, services) {
    const { shells, epoch, coverage, requirements = [] } = scenario;
    const given = stageOrderOf(shells, settings.stageOrder);
    const planned = given.filter((index) => isDesigned(shells[index]));
    const inOrbit = given.filter((index) => !planned.includes(index));
    const isByDemand = hasDemand(scenario) && planned.length <= MOST_BY_DEMAND;
    const servedPcts = isByDemand
      ? await services.part(0, 0.8).inTurn(range(2 ** planned.length), async (set, part) => {
          const own = planned.filter((_, place) => set & (1 << place));
          return (await part.served(withOnly(scenario, [...inOrbit, ...own]))).servedPct ?? 0;
        })
      : undefined;
    const [tried] = await services
      .part(isByDemand ? 0.8 : 0, 1)
      .inThreads([{ ...deploymentRequest(scenario), servedPcts }]);
    const staged = requirements.filter(({ byStage = Infinity }) => byStage < given.length);
    const orders = await services.quiet().inTurn(tried, async (own, part, at) => {
      const stageOrder = (at ? [...inOrbit, ...own.shells] : given).map((index) => index + 1);
      const verdicts = await part.judge({
        ...scenario,
        requirements: staged,
        analysis: { ...scenario.analysis, stageOrder },
      });
      return {
        ...own,
        stageOrder,
        isPresent: !at,
        passes: staged.length ? verdicts.every(({ passes }) => passes) : undefined,
      } satisfies RankedOrder;
    });
    return {
      kind: 'order',
      epoch,
      settings,
      service: isByDemand ? 'demand' : 'availability',
      fold: coverage.requiredFold,
      shells: activeEntries(shells).map(({ index, name }) => ({ index, name })),
      orders: orders.sort((a, b) => Number(b.passes) - Number(a.passes) || b.meanPct - a.meanPct),
    };
  },
};
