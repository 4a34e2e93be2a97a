import { describe, expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { metricScale } from '../../../app/charts/colourScale';
import { PRESETS } from '../../../app/presets/presets';
import { comparisonTable } from '../../../app/tables/comparison';
import { describeRevisit } from '../../../app/tables/revisit';
import { compare } from '../../../main/workbench/compare';
import { designWarnings } from '../../../main/workbench/design';
import { leadingMap } from '../../../main/workbench/revisit';
import { testEngine } from '../../support/engine';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine(2);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;

describe('revisit', () => {
  const sparse = walker({ satellites: 6, beam: { minElevationDeg: 30 } });
  const longRun = (shell) => scenarioOf([shell], { mode: 'long-run', gridDeg: 6 });

  test('leads where nothing is always covered, and leaves out places that are never served', async () => {
    const { metric, values, revisit, overall, settings } = await leadingMap(
      engine,
      longRun(sparse),
      'minFold',
    );
    const window = await engine.coverage({ ...longRun(sparse), coverage: revisit.settings });
    const served = [...window.cells.maxGapS].filter((_, cell) => window.cells.maxFold[cell]);
    expect([metric, settings.mode, overall.maxGapS]).toEqual(['maxGapS', 'long-run', undefined]);
    expect([...values]).toEqual([...window.cells.maxGapS]);
    expect(revisit.maxGapS).toBe(Math.max(...served));
    expect(revisit.maxGapS).toBeLessThan(revisit.settings.durationS);
    expect(describeRevisit(revisit)).toMatch(/^Revisit over the globe: .* is never served/);
    expect(revisit.finerStepS).toBeUndefined();
  });

  test('does not lead where something is, and warns of a step that misses passes', async () => {
    expect(await leadingMap(engine, longRun(chain()), 'minFold')).toMatchObject({
      metric: 'minFold',
    });
    const coarse = scenarioOf([sparse], { durationS: 86_400, stepS: 300 });
    expect((await leadingMap(engine, coarse, 'minFold')).revisit.finerStepS).toBe(15);
    expect(designWarnings(coarse)).toEqual([expect.stringMatching(/passes are missed.* of 15 s/)]);
  });

  test('a comparison of such designs is one of revisit, over one window', async () => {
    const scenarios = [longRun(sparse), longRun({ ...sparse, satellites: 12 })];
    const comparison = await compare(engine, {
      scenarios,
      settings: scenarios[0].coverage,
      metric: 'minFold',
      leads: true,
    });
    expect(
      comparison.scenarios.map(({ coverage }) => [coverage.metric, coverage.settings]),
    ).toEqual(range(2).map(() => ['maxGapS', comparison.settings]));
    expect(comparisonTable(comparison).columns[2].key).toBe('maxGapS');
  });

  test('with daylight, a comparison starts all on the baseline’s date, and says so', async () => {
    const spring = {
      ...presetOf('imaging'),
      coverage: { ...presetOf('imaging').coverage, gridDeg: 10 },
    };
    const scenarios = [spring, { ...spring, name: 'Winter', epoch: '2026-01-01T00:00:00Z' }];
    const {
      scenarios: [first, second],
      warnings,
    } = await compare(engine, {
      scenarios,
      settings: spring.coverage,
      metric: 'minFold',
      leads: true,
    });
    expect(second.coverage.overall).toEqual(first.coverage.overall);
    expect(warnings).toEqual([
      expect.stringMatching(/“Winter” starts on the baseline’s date, 2026-03-20/),
    ]);
  });

  test('its scale fits the waits, and is red only where there is never service', () => {
    const labelsOf = (...hours) =>
      metricScale('maxGapS', [Float32Array.from(hours, (h) => 3600 * h)], 7 * 86_400).classes.map(
        ({ label }) => label,
      );
    expect(labelsOf(20.5, 22, 23.9)).toEqual(['<21 h', '21 h+', '22 h+', '23 h+']);
    expect(labelsOf(0, 0.4, 30, 168)).toEqual([
      'none',
      '<30 min',
      '30 min+',
      '2 h+',
      '6 h+',
      '24 h+',
      'never',
    ]);
  });
});
