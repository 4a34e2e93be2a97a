// Delivery times event by event, as plainly as they can be. It shares no code with the product.
import { plainAccess, plainFlight } from './plain';
import { plainNetwork } from './plainNetwork';

const timesBelow = (endS, stepS) =>
  Array.from({ length: Math.ceil(endS / stepS) }, (_, at) => at * stepS);

/** Each contact of a satellite with a gateway, directly or over links, that holds from one time step to the next. */
export function plainContacts(scenario, endS, stepS) {
  const sites = scenario.sites.filter(({ gateway }) => gateway);
  return timesBelow(endS, stepS).flatMap((fromS) => {
    const { links, contacts } = plainNetwork({ ...scenario, sites, network: {} }, fromS);
    return contacts.flatMap(([gateway, inView]) => {
      const reached = new Set([inView]);
      for (const satellite of reached)
        for (const [a, b] of links) if (a === satellite || b === satellite) reached.add(a).add(b);
      return [...reached].map((satellite) => ({
        satellite,
        gateway,
        fromS,
        toS: fromS + stepS,
        isDirect: satellite === inView,
      }));
    });
  });
}

/** For each place, its observations in order of time. */
export function plainObservations({ shells, coverage }, grounds, endS) {
  const skies = timesBelow(endS, coverage.stepS).map((timeS) => ({
    timeS,
    sky: shells.map((shell) => plainFlight(shell)(timeS)),
  }));
  return grounds.map((ground) => {
    const sees = shells.map(({ beam }) => plainAccess(ground, beam));
    return skies.flatMap(({ timeS, sky }) =>
      sky.flatMap((own, shell) =>
        own.flatMap((at, k) => (sees[shell](at) ? { timeS, satellite: `${shell}/${k}` } : [])),
      ),
    );
  });
}

/** For each place, the wait of each observation and of each request within the span. */
export function plainWaits({ coverage: { durationS, stepS } }, observations, contacts) {
  const bySatellite = Object.groupBy(contacts, ({ satellite }) => satellite);
  return observations.map((own) => {
    const landed = own.map(({ timeS, satellite }) => ({
      timeS,
      landsS: Math.max(
        timeS,
        bySatellite[satellite]?.find(({ toS }) => toS > timeS)?.fromS ?? Infinity,
      ),
    }));
    return {
      deliveries: landed
        .filter(({ timeS }) => timeS < durationS)
        .map(({ timeS, landsS }) => landsS - timeS),
      responses: timesBelow(durationS, stepS).map(
        (askedS) =>
          landed.reduce(
            (soonest, { timeS, landsS }) => (timeS >= askedS ? Math.min(soonest, landsS) : soonest),
            Infinity,
          ) - askedS,
      ),
    };
  });
}
