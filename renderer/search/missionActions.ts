// Each choice keeps what it replaces, so that going back to it loses nothing.
import type { Requirement } from '../../app/requirements/requirements';
import {
  seeksLeast,
  variablesOf,
  type Objective,
  type Variable,
} from '../../app/scenario/searchSettings';
import { weavesChains } from '../../app/search/improving';
import {
  aimOf,
  asImproved,
  missionIn,
  missionNamed,
  withMission,
  withMissionAndUsuals,
  type MissionName,
} from '../../app/search/missions';
import { setAside, takeBack } from '../state/setAside';
import type { Asking } from './searchFields';

export function chooseMission({ edit, designId }: Asking, chosen: MissionName): void {
  edit((mission) => {
    const { name, at } = missionIn(mission);
    if (at >= 0) setAside(`${designId} ${name}`, mission.requirements![at]);
    return (designId ? withMission : withMissionAndUsuals)(
      mission,
      chosen,
      takeBack<Requirement>(`${designId} ${chosen}`),
    );
  });
}

export function chooseObjective({ edit, designId }: Asking, aim: Objective): void {
  edit((mission) => {
    const { requirements = [], search = {} } = mission;
    const [{ name, at }, was] = [missionIn(mission), aimOf(mission, Boolean(designId))];
    if (designId && weavesChains(asImproved(mission))) {
      if (aim === 'safety') setAside(`${designId} vary`, variablesOf(search));
      const kept =
        (was === 'safety' && takeBack<Variable[]>(`${designId} vary`)) || variablesOf(search);
      const vary =
        aim === 'safety' ? variablesOf({ aim }) : [...new Set([...kept, ...variablesOf({ aim })])];
      return { ...mission, search: { ...search, aim, vary } };
    }
    if (seeksLeast(aim) && seeksLeast(was)) return { ...mission, search: { ...search, aim } };
    setAside(`${designId} ${seeksLeast(was)} most`, search.mostSatellites);
    const most = takeBack<number>(`${designId} ${seeksLeast(aim)} most`);
    if (seeksLeast(aim)) {
      const kept = takeBack<Requirement>(`${designId} ${name}`);
      const own =
        kept?.kind === 'coverage' ? { ...kept, fold: mission.coverage.requiredFold } : kept;
      const changed = withMission(mission, name, own);
      return { ...changed, search: { ...changed.search, aim, mostSatellites: most } };
    }
    if (at >= 0) setAside(`${designId} ${name}`, requirements[at]);
    const mostSatellites =
      most ??
      search.mostSatellites ??
      (designId ? undefined : missionNamed(name).budget!.satellites);
    return {
      ...mission,
      requirements: requirements.filter((_, place) => place !== at),
      search: { ...search, aim, mostSatellites },
    };
  });
}
