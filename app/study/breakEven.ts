// The prices at which a study's winner changes.
import { dataFile, method, sentences } from '../analyses/commonBlocks';
import { capitalised, formatShort } from '../basics/format';
import { placesWhere } from '../basics/maths';
import { designsNamed, letterOf } from '../basics/names';
import { type Block } from '../blocks';
import { MONEY_KEYS, PRICE_FIELDS } from '../deployment/prices';
import { breakEvens, MOST_RISE, MOVED_KEYS, type BreakEven } from '../deployment/sensitivity';
import { describePrice, nounsOf } from '../tables/prices';
import { tableOf } from '../tables/table';
import { standingsOf, type Candidate } from './candidates';

function describeMove({ key, from, to }: BreakEven): string {
  const sign = to < from ? '−' : '+';
  if (!MONEY_KEYS.includes(key)) return `${sign}${formatShort(Math.abs(to - from), 1)} points`;
  return from ? `${sign}${formatShort(100 * Math.abs(to / from - 1), 1)} %` : 'from zero';
}

/** Altitudes within this share of one another take the same satellite and launcher. */
const ALIKE_ALTITUDES = 0.1;

/** Of the designs that pass, the winner first: those that fly about as high as it does, or if all do, itself. */
function peersOf(able: Candidate[]): number[] {
  const [{ altitudeKm }] = able;
  const peers = placesWhere(
    able,
    (own) => Math.abs(own.altitudeKm - altitudeKm) <= ALIKE_ALTITUDES * altitudeKm,
  );
  return peers.length < able.length ? peers : [0];
}

export function breakEvenBlocks(designs: Candidate[]): Block[] {
  const standings = standingsOf(designs);
  if (!standings.length) return [];
  const winner = designsNamed([standings[0]]);
  if (standings.length === 1)
    return [
      sentences(
        `No price can change the recommendation, as only ${winner} meets the requirements.`,
      ),
    ];
  const able = standings.map((at) => ({ ...designs[at], prices: designs[at].prices! }));
  const peers = peersOf(able);
  const own = peers.map((at) => standings[at]).sort((a, b) => a - b);
  const common = breakEvens(able, 0);
  // A peer that overtakes the winner is a matter of the prices that they share.
  const rivals = able.flatMap((_, at) => (at && peers.includes(at) ? [] : at));
  const changes = [
    ...breakEvens(
      rivals.map((at) => able[at]),
      0,
      ['firstSatellite', 'launch'],
      [0],
    ).map((change) => ({
      ...change,
      rival: rivals[change.rival],
      movedFor: own.map(letterOf).join(' '),
      whose: `${capitalised(designsNamed(own))} alone`,
    })),
    ...common.map((change) => ({ ...change, movedFor: 'all', whose: 'All designs' })),
  ];
  const rows = changes.map((change) => ({
    price: PRICE_FIELDS[change.key].label,
    whose: change.whose,
    from: describePrice(change.key, change.from, able[0].prices),
    to: describePrice(change.key, change.to, able[0].prices),
    move: describeMove(change),
    winner: capitalised(designsNamed([standings[change.rival]])),
  }));
  const columns = [
    { key: 'price', label: 'Price' },
    { key: 'whose', label: 'Changed for' },
    { key: 'from', label: `Now, for ${letterOf(standings[0])}` },
    { key: 'to', label: 'Break-even' },
    { key: 'move', label: 'Change' },
    { key: 'winner', label: 'Then recommended' },
  ];
  const idle = MOVED_KEYS.filter((key) => common.every((change) => change.key !== key));
  const caption = `One price is varied at a time, from 0 to ${MOST_RISE} times its value.`;
  const steady = common.length
    ? `When varied for all designs together, ${nounsOf(idle)} do${idle.length > 1 ? '' : 'es'} not change the recommendation.`
    : 'No price changes the recommendation when it is varied for all designs together.';
  if (!changes.length) return [sentences(steady), method(caption)];
  const table = tableOf('Break-even prices', columns, rows);
  const legend = idle.length ? steady : undefined;
  return [
    { file: 'break-even', isShownOnly: true, table: { ...table, caption, legend } },
    dataFile('break-even', ['key', 'movedFor', 'from', 'to', 'winner'], () =>
      changes.map((change) => ({ ...change, winner: letterOf(standings[change.rival]) })),
    ),
  ];
}
