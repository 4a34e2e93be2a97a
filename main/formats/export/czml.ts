import { withFlags } from '../../../app/basics/errors';
import { formatShort } from '../../../app/basics/format';
import { range } from '../../../app/basics/maths';
import { toRgb } from '../../../app/charts/colourScale';
import { colourOf, DARK_THEME } from '../../../app/charts/theme';
import { EXPORT_HOURS } from '../../../app/files/handOver';
import type { Scenario } from '../../../app/scenario/schema';
import { satelliteCount } from '../../../app/shells/shells';
import { emptyPositions } from '../../numerics/orbit/fleet';
import { activeShells, fleetsOf } from '../../numerics/shells/models';

/** With Cesium's degree-7 interpolation, this follows a low orbit to some tens of metres. */
const SAMPLE_EVERY_S = 240;
/** The same through the perigee of an eccentric orbit. */
const SAMPLE_ECCENTRIC_EVERY_S = 60;
const MOST_SAMPLES = 10_000_000;

function* packets(scenario: Scenario, timesS: number[]): Generator<string> {
  const [start, end] = [0, timesS[timesS.length - 1]].map((timeS) =>
    new Date(Date.parse(scenario.epoch) + 1000 * timeS).toISOString(),
  );
  const clock = {
    interval: `${start}/${end}`,
    currentTime: start,
    multiplier: 60,
    range: 'LOOP_STOP',
  };
  yield `[\n${JSON.stringify({ id: 'document', name: scenario.name, version: '1.0', clock })}`;
  let id = 0;
  for (const fleet of fleetsOf(scenario)) {
    const frames = timesS.map((timeS) => {
      const positions = emptyPositions(fleet.count);
      fleet.propagate(timeS, positions);
      return positions;
    });
    const point = {
      pixelSize: 3,
      color: { rgba: [...toRgb(colourOf(DARK_THEME, fleet.shellIndex)), 255] },
    };
    let text = '';
    for (let k = 0; k < fleet.count; k++) {
      const cartesian = frames.flatMap(({ x, y, z }, at) =>
        Number.isNaN(x[k])
          ? []
          : [timesS[at], ...[x[k], y[k], z[k]].map((km) => Math.round(1000 * km))],
      );
      const position = {
        epoch: start,
        referenceFrame: 'FIXED',
        interpolationAlgorithm: 'LAGRANGE',
        interpolationDegree: 7,
        cartesian,
      };
      text += `,\n${JSON.stringify({ id: `satellite-${++id}`, name: fleet.trajectoryOf(k).name, availability: clock.interval, ...(cartesian.length && { position, point }) })}`;
      if (k % 500 < 499 && k < fleet.count - 1) continue;
      yield text;
      text = '';
    }
  }
  yield '\n]\n';
}

/** Every satellite's Earth-fixed path from the epoch, for Cesium. */
export function czml(scenario: Scenario, hours = EXPORT_HOURS.default): Iterable<string> {
  const everyS = activeShells(scenario).some(({ apogeeKm }) => apogeeKm)
    ? SAMPLE_ECCENTRIC_EVERY_S
    : SAMPLE_EVERY_S;
  const samples = Math.max(8, Math.ceil((3600 * hours) / everyS) + 1);
  if (samples * satelliteCount(scenario) > MOST_SAMPLES) {
    const mostHours = ((MOST_SAMPLES / satelliteCount(scenario) - 2) * everyS) / 3600;
    throw withFlags(
      `The span is too long for so many satellites; use ${formatShort(Math.floor(10 * mostHours) / 10)} hours or less.`,
      '--hours',
    );
  }
  return packets(
    scenario,
    range(samples).map((at) => (3600 * hours * at) / (samples - 1)),
  );
}
