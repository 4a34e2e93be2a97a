// What a shell of its own must add at each stage, given what the stages before it must have.
import { canonicalText } from '../../../../app/basics/canonical';
import { range } from '../../../../app/basics/maths';
import { needsProof } from '../../../../app/requirements/requirements';
import { areaShapeOf } from '../../geography/areaShape';
import type { AreaRequirement } from '../verdicts';
import { withSettings, type Mission } from './mission';

/** Shells of unlike inclination come this much nearer than their mean altitudes say. */
const SWAY_KM = 10;

/** Over each band between the edges of earlier requirements, the fold that those do not already give. */
function leftOf(
  own: AreaRequirement,
  earlier: AreaRequirement[],
  { coverage }: Mission,
): AreaRequirement[] {
  const endsOf = ({ southDeg, northDeg }: AreaRequirement): number[] => [
    southDeg ?? coverage.region.southDeg,
    northDeg ?? coverage.region.northDeg,
  ];
  const [south, north] = endsOf(own);
  const edges = [...new Set([south, north, ...earlier.flatMap(endsOf)])]
    .filter((deg) => deg >= south && deg <= north)
    .sort((a, b) => a - b);
  const spans = areaShapeOf(own.settings).latitudeSpans();
  return edges.slice(1).flatMap((northDeg, at) => {
    const southDeg = edges[at];
    const given = earlier.filter((one) => endsOf(one)[0] <= southDeg && endsOf(one)[1] >= northDeg);
    const fold = own.fold - Math.max(0, ...given.map((one) => one.fold));
    const hasGround =
      edges.length === 2 ||
      spans.some(
        ([low, high]) => Math.min(high, northDeg) - Math.max(low, southDeg) >= coverage.gridDeg,
      );
    const left = { ...own, fold, southDeg, northDeg, byStage: undefined };
    return fold > 0 && hasGround ? withSettings(left, coverage) : [];
  });
}

/**
 * For each stage: its own mission, a little below the stage before; "copy" if the first stage's shell would do again;
 * or "none" if it has no room. Least folds add, so this applies only where every requirement is proved.
 */
export function stageMissions(mission: Mission): (Mission | 'copy' | 'none')[] {
  const { stages, requirements, highestKm, lowestKm, leastGapKm } = mission;
  if (stages < 2 || !mission.isOfCoverage || !requirements.every(needsProof)) return [];
  const stageOf = ({ byStage = stages }: AreaRequirement): number => Math.min(byStage, stages);
  const lefts = range(stages).map((at) => {
    const earlier = requirements.filter((one) => stageOf(one) <= at);
    return requirements
      .filter((one) => stageOf(one) === at + 1)
      .flatMap((own) => leftOf(own, earlier, mission));
  });
  if (lefts.some(({ length }) => !length)) return [];
  return lefts.map((left, at) => {
    if (at && canonicalText(left) === canonicalText(lefts[0])) return 'copy';
    const topKm = highestKm - at * (leastGapKm + SWAY_KM);
    return topKm < lowestKm
      ? 'none'
      : { ...mission, stages: 1, requirements: left, highestKm: topKm };
  });
}
