import type { Block, Section } from './blocks';
import { cycleBlocks } from './cycles';
import { geometryBlocks } from './geometry';
import { precessionBlocks } from './precession';
import type { Analysis, AnalysisName } from './results';
import { safetyBlocks } from './safety';
import { siteBlocks } from './sites';
import { stageBlocks } from './stages';
import { syncBlocks } from './sync';
import { yearBlocks } from './year';

export const ANALYSIS_TITLES: Record<AnalysisName, string> = {
  geometry: 'Geometry',
  cycles: 'Repeat cycles',
  safety: 'Safety and upkeep',
  stages: 'Deployment stages',
  sites: 'Ground sites',
  precession: 'Precession',
  sync: 'Synchronisation',
  year: 'Over a year',
};

export function blocksOf(analysis: Analysis): Block[] {
  switch (analysis.kind) {
    case 'geometry':
      return geometryBlocks(analysis);
    case 'cycles':
      return cycleBlocks(analysis);
    case 'safety':
      return safetyBlocks(analysis);
    case 'stages':
      return stageBlocks(analysis);
    case 'sites':
      return siteBlocks(analysis);
    case 'precession':
      return precessionBlocks(analysis);
    case 'sync':
      return syncBlocks(analysis);
    case 'year':
      return yearBlocks(analysis);
    case 'none':
      return [{ text: analysis.reason }];
  }
}

export function sectionOf(analysis: Analysis): Section {
  return {
    title: ANALYSIS_TITLES[analysis.kind === 'none' ? analysis.name : analysis.kind],
    blocks: blocksOf(analysis),
  };
}
