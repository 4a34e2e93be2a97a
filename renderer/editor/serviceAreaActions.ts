import { hasParts, type ServiceArea } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { call } from '../host/call';
import { setAside, takeBack } from '../state/setAside';

type Frame = Pick<CoverageSettings, 'region' | 'gridDeg'>;

const hasPlaces = ({ target = {} }: CoverageSettings): boolean =>
  hasParts(target) || Boolean(target.sites);

/** Call it before places are added, so that removing them all brings the user's own region and cells back. */
export function keepFrame(owner: string, settings: CoverageSettings): void {
  if (!hasPlaces(settings))
    setAside(`${owner} frame`, { region: settings.region, gridDeg: settings.gridDeg });
}

/** The settings with another target. The region and the cells follow its places. */
export async function withServiceArea(
  owner: string,
  settings: CoverageSettings,
  target?: ServiceArea,
): Promise<CoverageSettings> {
  keepFrame(owner, settings);
  const changed = { ...settings, target };
  const frame = hasPlaces(changed) ? undefined : takeBack<Frame>(`${owner} frame`);
  return frame ? { ...changed, ...frame } : call('geography.fit', { settings: changed });
}
