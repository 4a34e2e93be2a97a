import type { Session } from './session';

type View = [label: string, manual: string];

/** The tabs of a scenario, each with its one row of views, and the place in the manual that describes each view. */
export const VIEWS = {
  design: {
    overview: ['Overview', 'workstation.md#the-overview'],
    requirements: ['Requirements', 'search.md#requirements'],
    globe: ['Globe', 'workstation.md#the-globe'],
    orbits: ['Orbits', 'design.md#listed-orbits'],
    geometry: ['Ground track', 'design.md#ground-track'],
    slots: ['Slots', 'design.md#slots'],
    cycles: ['Repeat cycles', 'design.md#repeat-cycles'],
    sync: ['Synchronisation', 'design.md#synchronisation'],
  },
  coverage: {
    map: ['Map', 'coverage.md#the-map'],
    sites: ['Ground sites', 'coverage.md#ground-sites'],
    passes: ['Passes', 'coverage.md#passes'],
    sky: ['Sky plot', 'coverage.md#sky-plot'],
    avoidance: ['GSO arc', 'coverage.md#gso-arc-avoidance'],
    dop: ['DOP', 'missions.md#dilution-of-precision'],
    delivery: ['Delivery time', 'missions.md#delivery-time'],
  },
  network: {
    latency: ['Latency', 'network.md#latency'],
    paths: ['Paths', 'network.md#paths'],
    reach: ['Latency map', 'network.md#latency-map'],
    links: ['ISLs', 'network.md#inter-satellite-links'],
    gateways: ['Gateways', 'network.md#gateways'],
    radio: ['Radio', 'radio.md#data-rate-and-link-availability'],
    budget: ['Link budget', 'radio.md#link-budget'],
    capacity: ['Capacity', 'network.md#capacity'],
  },
  deployment: {
    stages: ['Stages', 'deployment.md#stages'],
    order: ['Order', 'deployment.md#order'],
    launches: ['Launches', 'deployment.md#launches'],
    cost: ['Cost', 'deployment.md#cost'],
  },
  stability: {
    failures: ['Failures', 'operations.md#failures'],
    outages: ['Outages', 'operations.md#outages'],
    loss: ['Single loss', 'operations.md#single-loss'],
    keeping: ['Station keeping', 'operations.md#station-keeping'],
    sunlight: ['Eclipses', 'operations.md#eclipses'],
    flight: ['Osculating', 'operations.md#osculating-orbits'],
    safety: ['Separation', 'operations.md#separation'],
    precession: ['Precession', 'operations.md#precession'],
    year: ['Drift', 'operations.md#drift-over-a-year'],
  },
} satisfies Record<string, Record<string, View>>;

export type Tab = keyof typeof VIEWS;
export type ViewName<Of extends Tab = Tab> = Of extends Tab ? keyof (typeof VIEWS)[Of] : never;

const viewsOf = (tab: Tab): Record<string, View> => VIEWS[tab];

export const labelOfView = (tab: Tab, view: ViewName): string => viewsOf(tab)[view][0];

const isTab = (page: Session['page']): page is Tab => Object.hasOwn(VIEWS, page);

/** The view that a tab shows: the one that was last chosen there, or else its first. */
export function viewOf({ topics }: Pick<Session, 'topics'>, tab: Tab): ViewName {
  const chosen = topics[tab];
  return (Object.hasOwn(VIEWS[tab], chosen) ? chosen : Object.keys(VIEWS[tab])[0]) as ViewName;
}

const PAGE_MANUALS: Record<Exclude<Session['page'], Tab>, string> = {
  compare: 'workstation.md#compare',
  need: 'search.md',
  paper: 'model.md#differences-from-the-paper',
  trash: 'library.md',
};

const SEARCH_MANUALS = new Map([
  ['improve', 'search.md#improve-a-design'],
  ['sweep', 'search.md#sweeps'],
]);

/** The place in the manual that describes what the window shows. */
export function manualPlaceOf(session: Pick<Session, 'page' | 'topics'>): string {
  const { page, topics } = session;
  if (isTab(page)) return viewsOf(page)[viewOf(session, page)][1];
  return (page === 'need' && SEARCH_MANUALS.get(topics.need)) || PAGE_MANUALS[page];
}
