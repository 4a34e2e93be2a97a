import { expect, test } from 'vitest';
import { newScenario } from '../../../app/presets/starters';
import { describeBeam } from '../../../app/shells/beam';
import { activeShells } from '../../../main/numerics/shells/models';
import { chain } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

test('a beam with both limits says which binds, and a new design has only a mask', () => {
  const described = (beam) =>
    describeBeam(beam, activeShells(scenarioOf([chain({ beam })]))[0].minElevationDeg);
  // At 345.6 km a nadir angle of 40.5° ends at 46.79° of elevation (the paper's Table 3).
  expect(
    [46.7, 46.9].map((minElevationDeg) => described({ nadirAngleDeg: 40.5, minElevationDeg })),
  ).toEqual([
    'nadir ≤ 40.5° (limiting), elevation ≥ 46.7°',
    'nadir ≤ 40.5°, elevation ≥ 46.9° (limiting)',
  ]);
  for (const kind of ['chain', 'walker'])
    expect(newScenario(kind).shells).toEqual([
      expect.objectContaining({ kind, beam: { minElevationDeg: 25 } }),
    ]);
});
