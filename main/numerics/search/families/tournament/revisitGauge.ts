import { range, SECONDS_PER_DAY, sum, toRad } from '../../../../../app/basics/maths';
import { centreOfCell, gridOf } from '../../../../../app/coverage/grid';
import { serviceSitesOf } from '../../../../../app/coverage/serviceArea';
import { timeStepsOf, type CoverageSettings } from '../../../../../app/coverage/settings';
import { servedRuns, type Ring } from '../../../access/rings';
import { weightsOf } from '../../../geography/serviceArea';
import type { Fleet } from '../../../orbit/fleet';
import type { Mission } from '../mission';
import { longitudesOf } from '../samplePoints';
import { NS_PER_WORK, type Flown, type Gauge } from './gauge';

/** For each level: the share of the span that is followed, the time steps in an overhead pass, and the rows and columns of points. */
const LOOKS = [
  { share: 1 / 12, stepsPerPass: 6, rows: 4, columns: 24 },
  { share: 1 / 5, stepsPerPass: 9, rows: 7, columns: 32 },
  { share: 1 / 2, stepsPerPass: 15, rows: 12, columns: 48 },
  { share: 1, stepsPerPass: 45, rows: 24, columns: 72 },
];
const LEAST_WAITS = 3;
/** Times the longest wait that is allowed. */
const HOPELESS = 1.25;
/** Under the daylight condition, an orbit that drifts against the Sun is also tried with its planes turned by these angles. */
const DRIFTS_RAD = [0, 72, 144, 216, 288].map(toRad);

function turned(fleet: Fleet, byRad: number): Fleet {
  const [cosine, sine] = [Math.cos(byRad), Math.sin(byRad)];
  return {
    ...fleet,
    propagate(timeS, positions) {
      const { x, y } = positions;
      fleet.propagate(timeS, positions);
      for (let k = 0; k < fleet.count; k++)
        [x[k], y[k]] = [cosine * x[k] - sine * y[k], sine * x[k] + cosine * y[k]];
    },
  };
}

interface Sample {
  rings: Ring[];
  /** For each point of the rings. */
  isCounted: Uint8Array;
}

/** Evenly picked, with both ends. */
function picked<Item>(items: Item[], most: number): Item[] {
  return items.length <= most
    ? items
    : range(most).map((at) => items[Math.round((at * (items.length - 1)) / (most - 1))]);
}

/** Some of the service area's own cells or sites. */
function sampleOf(settings: CoverageSettings, rows: number, columns: number): Sample {
  const sites = serviceSitesOf(settings);
  if (sites) {
    const own = picked(
      [...sites].sort((a, b) => a.latDeg - b.latDeg),
      rows * rows,
    );
    return {
      rings: own.map((first) => ({ first, stepDeg: 360, count: 1 })),
      isCounted: new Uint8Array(own.length).fill(1),
    };
  }
  const [grid, weights] = [gridOf(settings), weightsOf(settings)];
  const isInside = (row: number, column: number): boolean =>
    !weights || weights[row * grid.columns + column] > 0;
  const spans = range(grid.rows).flatMap((row) => {
    const inside = range(grid.columns).filter((column) => isInside(row, column));
    return inside.length ? { row, west: inside[0], width: inside.at(-1) - inside[0] } : [];
  });
  const lines = picked(spans, rows).map(({ row, west, width }) => {
    const stride = Math.ceil(Math.max(1, width / columns, grid.columns / (4 * columns)));
    const own = range(1 + Math.floor(width / stride)).map((at) =>
      Number(isInside(row, west + at * stride)),
    );
    return {
      own,
      ring: {
        first: centreOfCell(grid, { row, column: west }),
        stepDeg: stride * grid.cellDeg,
        count: own.length,
      },
    };
  });
  return {
    rings: lines.map(({ ring }) => ring),
    isCounted: Uint8Array.from(lines.flatMap(({ own }) => own)),
  };
}

export class RevisitGauge implements Gauge {
  work = 0;
  private readonly samples: Sample[];
  private readonly leastSpanS: number;

  constructor(
    private readonly guide: { mostS: number; settings: CoverageSettings; kind?: 'revisit' },
    private readonly mission: Mission,
    private readonly passS: number,
    blindSpots: Ring['first'][] = [],
  ) {
    const { settings, mostS } = guide;
    this.samples = LOOKS.map(({ rows, columns }) => sampleOf(settings, rows, columns)).map(
      ({ rings, isCounted }) => ({
        rings: [...rings, ...blindSpots.map((first) => ({ first, stepDeg: 360, count: 1 }))],
        isCounted: Uint8Array.from([...isCounted, ...blindSpots.map(() => 1)]),
      }),
    );
    // A band shows every local time at once, and a country only in a day.
    const needsDay =
      longitudesOf(settings).widthDeg < 360 || settings.minSunElevationDeg !== undefined;
    this.leastSpanS = Math.max(LEAST_WAITS * mostS, needsDay ? 1.5 * SECONDS_PER_DAY : 0);
  }

  excess(design: Flown, level: number): number {
    const drifts = this.guide.settings.minSunElevationDeg !== undefined && !design.isSunSynchronous;
    const later = (drifts ? DRIFTS_RAD.slice(1) : []).map((byRad) => ({
      ...design,
      fleets: design.fleets.map((fleet) => turned(fleet, byRad)),
    }));
    const waitsS = [
      this.waitS(design, level),
      ...later.map((own) => this.waitS(own, Math.min(level, 1))),
    ];
    return Math.log(Math.max(...waitsS) / this.guide.mostS);
  }

  /** The longest wait, with a little of the usual place's longest, so that ties are broken. */
  private waitS({ shells, fleets }: Flown, level: number): number {
    const [{ settings }, { rings, isCounted }, look] = [
      this.guide,
      this.samples[level],
      LOOKS[level],
    ];
    const own = timeStepsOf(settings);
    const stepS = own.stepS * Math.max(1, Math.floor(this.passS / look.stepsPerPass / own.stepS));
    const wholeS = own.steps * own.stepS;
    const steps = Math.ceil(
      Math.min(wholeS, Math.max(this.leastSpanS, look.share * wholeS)) / stepS,
    );
    const [lasts, longest] = [
      new Int32Array(isCounted.length).fill(-1),
      new Int32Array(isCounted.length),
    ];
    const [seenAt, folds] = [
      new Int32Array(isCounted.length).fill(-1),
      new Int32Array(isCounted.length),
    ];
    let [step, pairs] = [0, 0];
    const finderOf = (fleet: Fleet): ((timeS: number) => void) =>
      servedRuns(
        fleet,
        { shells, epoch: this.mission.epoch, coverage: settings },
        rings,
        ({ firstPoint }, first, last) => {
          pairs += 6 + last - first;
          for (let point = firstPoint + first; point <= firstPoint + last; point++) {
            folds[point] = seenAt[point] === step ? folds[point] + 1 : 1;
            seenAt[point] = step;
            if (folds[point] !== settings.requiredFold) continue;
            if (step - lasts[point] - 1 > longest[point]) longest[point] = step - lasts[point] - 1;
            lasts[point] = step;
          }
        },
      );
    const finders = fleets.map(finderOf);
    // Most designs soon miss a requirement by far, and a first look need follow them no further.
    const hopeless =
      this.guide.kind && level <= 1 ? (HOPELESS * this.guide.mostS) / stepS : Infinity;
    const isHopeless = (): boolean =>
      isCounted.some(
        (counts, point) => counts && Math.max(longest[point], step - lasts[point] - 1) > hopeless,
      );
    for (; step < steps && (step % 32 || !isHopeless()); step++)
      for (const find of finders) find(step * stepS);
    const satellites = sum(fleets.map(({ count }) => count));
    this.work +=
      (14 * pairs +
        step * (satellites * (30 + rings.length) + 200 * fleets.length) +
        9000 * rings.length) /
      NS_PER_WORK;
    if (step < steps) return hopeless * stepS * (1 + Math.log(steps / step) / 2);
    const waits = range(isCounted.length)
      .filter((point) => isCounted[point])
      .map((point) =>
        lasts[point] < 0 ? 2 * steps : Math.max(longest[point], steps - lasts[point] - 1),
      );
    const blend = level === LOOKS.length - 1 ? 0.02 : 0.2;
    return (
      stepS *
      Math.max(
        0.5,
        (1 - blend) * waits.reduce((a, b) => Math.max(a, b)) + (blend * sum(waits)) / waits.length,
      )
    );
  }
}
