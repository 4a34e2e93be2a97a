import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describePlace, formatNumber } from '../../app/basics/format';
import type { SatelliteKey } from '../../app/results';
import type { Shell } from '../../app/shells/kinds';
import { filledOf, slotsOf } from '../../app/shells/slots';
import type { ViewProps } from '../analyses/settings';
import { IconButton } from '../components/IconButton';
import { Swatch } from '../components/Swatch';
import { useLive } from '../state/useLive';

interface Props extends ViewProps {
  satellite: SatelliteKey;
  timeS: number;
  onClose: () => void;
}

/** Both are counted from 1. */
function placeInPattern(shell: Shell | undefined, member: number): Record<string, string> {
  if (shell?.kind !== 'walker') return {};
  const [slot, perPlane] = [filledOf(shell)[member], slotsOf(shell) / shell.planes];
  return { 'Plane, position': `${Math.floor(slot / perPlane) + 1}, ${(slot % perPlane) + 1}` };
}

export function SatelliteCard({ scenario, satellite, timeS, onClose }: Props): ReactNode {
  const { data } = useLive('Identifying the satellite', 'design.satellite', {
    scenario,
    timeS: Math.round(timeS),
    ...satellite,
  });
  if (!data) return null;
  const facts = {
    ...(data.objectId && { Designator: data.objectId }),
    ...placeInPattern(scenario.shells[satellite.index], satellite.member),
    Over: describePlace(data),
    Altitude: `${formatNumber(data.altitudeKm, 1)} km`,
    Inclination: `${formatNumber(data.inclinationDeg, 1)}°`,
    RAAN: `${formatNumber(data.raanDeg, 1)}°`,
    Speed: `${formatNumber(data.speedKmS, 2)} km/s`,
    'Footprint radius': `${formatNumber(data.footprintRadiusKm)} km`,
  };
  return (
    <section className="card satellite" aria-label="Satellite">
      <h2>
        <Swatch index={satellite.index} />
        {data.name}
      </h2>
      <div className="card-tools">
        <IconButton label="Close" icon={IconX} onClick={onClose} />
      </div>
      <dl>
        {Object.entries(facts).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
