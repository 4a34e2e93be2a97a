import { ACCESS_CONSTRAINTS, type ConstraintName } from '../access';
import { formatNumber, formatShort, plural } from '../basics/format';

const TRAITS = {
  eccentric: 'is eccentric',
  slots: 'has chosen slots',
  sunSynchronous: 'is sun-synchronous',
  list: 'is a list of orbits',
};

const tracksTake = (count: number, isBound = true): string =>
  `The tracks that were tried take ${isBound ? 'at least' : 'about'} ${plural(count, 'satellite')}`;

/** Why a search does not start, and why a choice of slots found nothing. */
export const SEARCH_MESSAGES = {
  'shell-not-improvable': (shell: string, trait: keyof typeof TRAITS) => ({
    cause: `“${shell}” ${TRAITS[trait]}, and this optimiser takes only full, circular patterns. Run a sweep, or search for the fewest slots of a chain.`,
    flags: '--families slots',
  }),
  'no-chain-to-improve': () => ({
    cause: 'has no chain switched on. Search every family instead, or sweep any shell.',
    flags: '--families walker,star,chain',
  }),
  'constraint-not-searched': (name: ConstraintName) =>
    `a search ${name === 'daylight' ? 'for coverage requires service at every hour, so it cannot use the daylight constraint' : `cannot take ${ACCESS_CONSTRAINTS[name].noun}`}. Leave it out${name === 'daylight' ? ', search for a revisit time,' : ','} or sweep the design.`,
  'no-room-for-shells': (shells: number, gapKm: number) =>
    `The altitude range has no room for ${shells} shells ${formatShort(gapKm)} km apart in height. Widen the range, or ask for a smaller radial gap.`,
  'no-demand-to-serve': () =>
    'has no demand to serve; give a total, a rate per person, or sites with a demand.',
  'slots-only-cover': () =>
    'must name a family besides "slots", which are chosen for coverage alone.',
  'shells-not-tried': (shells: number) => `Not tried, as ${shells} shells gained nothing.`,
  'radio-needed': () =>
    'is missing, and a data rate or a link availability is required; choose one.',
  'gateways-not-needed': () =>
    'needs a requirement that gateways serve: a demand, a latency, or a delivery or response time.',
  'no-candidate-gateways': (areCities: boolean) =>
    areCities
      ? 'finds no city in the service area; give gateways of your own as candidates.'
      : 'has no candidates; add gateways to the scenario’s sites.',
  'no-pattern-to-improve': () =>
    'must all be chains or Walker shells to be improved. Search from scratch instead.',
  'nothing-to-vary': () => 'is empty; choose something to vary.',
  'objective-needs-counts': (aim: string) => `must include counts for the objective "${aim}".`,
  'objective-not-for-families': () =>
    'must be "fewest", "cheapest", "coverage" or "revisit" in a search over families.',
  'objective-not-for-improving': () => ({
    cause:
      'cannot be "cheapest" when a design is improved. Search from scratch for the lowest cost.',
    flags: '--families walker,star,chain',
  }),
  'prices-needed': () =>
    'has no prices, and the objective is the lowest cost; give at least the price of the first satellite or of a launch.',
  'altitudes-inverted': (lowestKm: number, mayBeEqual: boolean) =>
    `must ${mayBeEqual ? 'not be below' : 'be above'} the lowest altitude, ${lowestKm} km.`,
  'mission-too-large': (floor: number, most: number) =>
    `This mission is too large to search: by area alone it takes ${Number.isFinite(floor) ? `over ${formatNumber(floor - 1)}` : 'infinitely many'} satellites, and the search stops at ${formatNumber(most)}. Raise the altitude, lower the mask, widen the beam, or require a lower fold or coverage margin.`,
  'band-hides-beam': () =>
    'blocks the whole beam at a latitude of the service area, so no design can serve it. Narrow the avoidance, lower the mask or widen the beam.',
  'budget-too-large': (most: number) =>
    `is too large to search; give ${formatNumber(most)} or fewer.`,
  'patterns-too-many': (floor: number) =>
    `This mission takes at least ${plural(floor, 'satellite')}, which is too many to try every pattern. The search will try the most promising patterns for a minute or two; a higher effort tries more.`,
  'slots-too-many': (slots: number, most: number) =>
    `have ${formatNumber(slots)} slots to choose from, and the search takes ${formatNumber(most)}; give the chains fewer "slots".`,
  'slots-too-many-steps': () =>
    'gives too many time steps to choose slots for; use a longer step, or steady-state mode ("long-run"), which is exact.',
  'slots-track-moves': (obstacle: string) =>
    `Slots can be chosen only on repeating ground tracks. ${obstacle}`,
  'slots-no-track': (longestDays: number) =>
    `No track fits: no cycle of up to ${longestDays} days at these altitudes passes over the whole service area. A wider range of altitudes gives more choice.`,
  'slots-budget-too-large': () => 'The satellite budget is too large to choose slots one by one.',
  'slots-leave-unserved': () =>
    'Even with every slot filled, the tracks leave part of the service area unserved.',
  'slots-leave-gaps': () =>
    'Even with every slot filled, the tracks leave gaps over the service area.',
  'slots-over-budget': (count: number, most: number) =>
    `${tracksTake(count)}, which is over the limit of ${formatNumber(most)}.`,
  'slots-over-planes': (count: number, most: number) =>
    `${tracksTake(count)}, each in a plane of its own, which is over the limit of ${plural(most, 'plane')}.`,
  'slots-over-ceiling': (count: number) =>
    `${tracksTake(count)}, which is too many to choose slots one by one.`,
  'slots-unlikely': (count: number, toBeat: number) =>
    `Not searched: even with no overlap this family takes about ${formatNumber(count)} satellites, and a regular pattern needs only ${formatNumber(toBeat)}. Search this family alone to try it.`,
  'slots-not-searched': (count: number, isBound: boolean) =>
    `Not searched. ${tracksTake(count, isBound)}${isBound ? ', and may take many more' : ''}: too many to choose slots one by one.`,
};
