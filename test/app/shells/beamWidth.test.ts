import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { beamConversion } from '../../../app/shells/beamWidth';
import { activeShells } from '../../../main/numerics/shells/models';
import { expectWithin } from '../../support/compute';
import { walker } from '../../support/scenarioFiles';
import { real, scenarioOf } from '../../support/scenarios';

test('Landsat’s field of view of 15° is its swath of 185 km from 705 km', () => {
  expectWithin(beamConversion('swath', 705).shown(beamConversion('view', 705).stored(15)), 185, 1);
});

test('a typed swath is the width of the footprint, and is shown as it was typed', () =>
  fc.assert(
    fc.property(real(200, 40_000), real(0, 1), (altitudeKm, share) => {
      const { field, stored, shown } = beamConversion('swath', altitudeKm);
      const km = Math.ceil(field.min + share * (field.max - 1 - field.min));
      const [{ footprintAngleDeg }] = activeShells(
        scenarioOf([walker({ altitudeKm, beam: { nadirAngleDeg: stored(km) } })]),
      );
      expectWithin((footprintAngleDeg * Math.PI * 6378.137) / 90, km, 0.1);
      expect(shown(stored(km))).toBe(km);
    }),
  ));
