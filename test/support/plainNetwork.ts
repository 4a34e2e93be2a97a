// Links, shortest paths and flows written out as plainly as they can be. It shares no code with the product.
import { plainFlight, plainFold, plainGround } from './plain';

const [CLEAR_KM, LIGHT_KM_S] = [6378.137 + 80, 299_792.458];
const apart = (p, q) => Math.hypot(...p.map((km, axis) => km - q[axis]));
const wrap = (value, count) => ((value % count) + count) % count;

function isClear(p, q) {
  const [a, b, c] = [Math.hypot(...p), Math.hypot(...q), apart(p, q)];
  // The triangle's height counts only if its foot lies between the two.
  if (Math.abs(a * a - b * b) >= c * c) return true;
  return Math.sqrt(a * a - ((a * a - b * b + c * c) / (2 * c)) ** 2) >= CLEAR_KM;
}

function linkedSlots(shell, slot) {
  const count = shell.slots ?? shell.satellites;
  const { offsets = [], steps = [] } = shell.links ?? {};
  const stepped = steps.flatMap(([planesOn, slotsOn]) => {
    const each = count / shell.planes;
    const plane = Math.floor(slot / each) + planesOn;
    const turns = Math.floor(plane / shell.planes);
    if (turns && (shell.pattern === 'star' || shell.planeSpacingDeg !== undefined)) return [];
    return wrap(plane, shell.planes) * each + wrap(slot + slotsOn + turns * shell.phasing, each);
  });
  return [...offsets.map((offset) => wrap(slot + offset, count)), ...stepped];
}

/** Links as [satellite, satellite, km], and contacts as [site's name, satellite, km]. */
export function plainNetwork({ shells, sites, coverage, network }, timeS) {
  const [links, contacts] = [[], []];
  shells.forEach((shell, index) => {
    const places = plainFlight(shell)(timeS);
    const slots = shell.filled ?? [...places.keys()];
    const { pairs = [], withinKm = -1 } = shell.links ?? {};
    const wants = (a, b) =>
      linkedSlots(shell, slots[a]).includes(slots[b]) ||
      pairs.some((pair) => pair[0] === a && pair[1] === b);
    places.forEach((p, a) => {
      places.slice(0, a).forEach((q, b) => {
        if ((apart(p, q) <= withinKm || wants(a, b) || wants(b, a)) && isClear(p, q))
          links.push([`${index}/${a}`, `${index}/${b}`, apart(p, q)]);
      });
      for (const site of sites) {
        const ground = plainGround(site.latDeg, site.lonDeg, coverage.earth, site.heightM);
        const mask = Math.max(shell.beam.minElevationDeg ?? 0, site.minElevationDeg ?? 0);
        const beam = site.gateway
          ? { minElevationDeg: site.minElevationDeg ?? 10 }
          : { ...shell.beam, minElevationDeg: mask };
        const km = apart(ground.at, p);
        if (network.groundRangeKm ? km <= network.groundRangeKm : plainFold(ground, [p], beam))
          contacts.push([site.name, `${index}/${a}`, km]);
      }
    });
  });
  return { links, contacts };
}

/** By Bellman and Ford; NaN with no path. */
export function plainRoundTripMs({ links, contacts }, sites, [from, to]) {
  const blocked = sites.filter(({ name, gateway }) => !gateway && name !== from);
  const arcs = [...links, ...contacts]
    .flatMap(([a, b, km]) => [
      [a, b, km],
      [b, a, km],
    ])
    .filter(([a]) => !blocked.some(({ name }) => name === a));
  const best = new Map([[from, 0]]);
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const [a, b, km] of arcs)
      if (best.get(a) + km < (best.get(b) ?? Infinity)) {
        best.set(b, best.get(a) + km);
        isChanged = true;
      }
  }
  return (2000 * best.get(to)) / LIGHT_KM_S;
}

/** By Edmonds and Karp. */
export function plainServedGbps({ links, contacts }, sites, rates) {
  const room = {};
  const join = (a, b, gbps = Infinity) => {
    (room[a] ??= {})[b] = gbps;
    (room[b] ??= {})[a] ??= 0;
  };
  const gateways = sites.filter(({ gateway }) => gateway).map(({ name }) => name);
  for (const { name, gateway, demandGbps = 0 } of sites)
    if (gateway) join('source', name, rates.gatewayGbps);
    else join(name, 'sink', demandGbps);
  for (const [a, b] of links) {
    join(a, b, rates.linkGbps);
    join(b, a, rates.linkGbps);
  }
  for (const [site, satellite] of contacts) {
    if (!gateways.length) join('source', satellite);
    join(satellite, `under ${satellite}`, rates.satelliteGbps);
    if (gateways.includes(site)) join(site, satellite);
    else join(`under ${satellite}`, site);
  }
  for (let served = 0; ;) {
    const before = new Map([['source', undefined]]);
    for (const a of before.keys())
      for (const [b, gbps] of Object.entries(room[a] ?? {}))
        if (gbps > 1e-12 && !before.has(b)) before.set(b, a);
    if (!before.has('sink')) return served;
    const path = [];
    for (let b = 'sink'; b !== 'source'; b = before.get(b)) path.push([before.get(b), b]);
    const gbps = Math.min(...path.map(([a, b]) => room[a][b]));
    for (const [a, b] of path) {
      room[a][b] -= gbps;
      room[b][a] += gbps;
    }
    served += gbps;
  }
}
