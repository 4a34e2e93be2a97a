import type { ReactNode } from 'react';
import { EARTH_NAMES, ORBIT_NAMES } from '../../app/coverage/describe';
import type { Model } from '../../app/coverage/settings';
import { ChoiceField } from './ChoiceField';

/** The orbits and the Earth on which a design is judged. */
export function ModelFields({
  model,
  onChange,
}: {
  model: Model;
  onChange: (change: Partial<Model>) => void;
}): ReactNode {
  return (
    <>
      <ChoiceField
        label="Orbits"
        help="Osculating orbits are what satellites follow under J2 to J4. Mean orbits leave out the short-period altitude variation, which can change a coverage margin by over 10 km."
        value={model.orbits ?? 'mean'}
        choices={ORBIT_NAMES}
        onChange={(orbits) => onChange({ orbits })}
      />
      <ChoiceField
        label="Earth"
        help="The ellipsoid lies 14 km below the sphere at 53°, which widens low orbits’ footprints there."
        value={model.earth}
        choices={EARTH_NAMES}
        onChange={(earth) => onChange({ earth })}
      />
    </>
  );
}
