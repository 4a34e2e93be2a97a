import { expect, test } from 'vitest';
import { ANALYSES, ANALYSIS_SETTINGS } from '../../../app/analyses/registry';

test('analyses that share a setting’s key mean the same by it', () => {
  for (const { settings } of Object.values(ANALYSES)) {
    for (const [key, setting] of Object.entries(settings))
      expect({ ...setting, label: '' }, key).toEqual({ ...ANALYSIS_SETTINGS[key], label: '' });
  }
});
