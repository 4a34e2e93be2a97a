import { expect, test } from 'vitest';
import { ANALYSES, ANALYSIS_NAMES } from '../../app/analyses/registry';
import { sessionSchema } from '../../app/session';
import { viewOf, VIEWS } from '../../app/views';

test('every analysis has a view on its own tab', () => {
  expect(ANALYSIS_NAMES.filter((name) => !(name in VIEWS[ANALYSES[name].page]))).toEqual([]);
});

test.each([
  [{}, 'design', 'overview'],
  [{ design: 'geometry' }, 'design', 'geometry'],
  [{ design: 'constructor' }, 'design', 'overview'],
  [{ stability: 'launches' }, 'stability', 'failures'],
  [{ stability: 'failures', failures: 'loss' }, 'stability', 'loss'],
  [{ stability: 'keeping', failures: 'loss' }, 'stability', 'keeping'],
  [{ stability: 'drift' }, 'stability', 'precession'],
  [{ stability: 'drift', drift: 'year' }, 'stability', 'year'],
])('a session that was stored with %j opens %s on %s', (topics, tab, view) => {
  const session = sessionSchema.parse({ page: tab, topics });
  expect(viewOf(session, tab)).toBe(view);
  expect(sessionSchema.parse(session)).toEqual(session);
});
