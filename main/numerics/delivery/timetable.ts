import { NO_GATEWAY, SEVERAL_GATEWAYS, type Contacts } from './contacts';

/** When each satellite's data lands. Its time is cut into periods, in order, from `firsts[k]` to below the next satellite's. */
export interface Timetable {
  firsts: Int32Array;
  fromS: Float64Array;
  /** For each period: the start of the contact that takes its data, or Infinity if none does. */
  landsS: Float64Array;
  /** The gateway of that contact, or a negative number if there are several or none. */
  gateways: Int32Array;
  /** The start of the first contact that needs no such gateway. */
  otherwiseS: Float64Array;
}

/** From the contacts of successive runs of time steps. */
export function timetableOf(runs: Contacts[], satellites: number, stepS: number): Timetable {
  const firsts = new Int32Array(satellites + 1);
  for (const { changes } of runs)
    for (let at = 0; at < changes.length; at += 3) firsts[changes[at] + 1]++;
  for (let k = 0; k < satellites; k++) firsts[k + 1] += firsts[k];
  const [periods, next] = [firsts[satellites], firsts.slice()];
  const [fromS, landsS, otherwiseS] = [0, 0, 0].map(() => new Float64Array(periods));
  const gateways = new Int32Array(periods);
  for (const { changes } of runs) {
    for (let at = 0; at < changes.length; at += 3) {
      const period = next[changes[at]]++;
      fromS[period] = changes[at + 1] * stepS;
      gateways[period] = changes[at + 2];
    }
  }
  for (let k = 0; k < satellites; k++) {
    let [soonestS, gateway, elseS] = [Infinity, SEVERAL_GATEWAYS, Infinity];
    for (let period = firsts[k + 1] - 1; period >= firsts[k]; period--) {
      if (gateways[period] !== NO_GATEWAY) {
        if (gateways[period] !== gateway) elseS = soonestS;
        soonestS = fromS[period];
        gateway = gateways[period];
      }
      landsS[period] = soonestS;
      gateways[period] = gateway;
      otherwiseS[period] = elseS;
    }
  }
  return { firsts, fromS, landsS, gateways, otherwiseS };
}
