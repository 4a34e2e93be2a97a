import { expect, test } from 'vitest';
import { withExamples, withPrice } from '../../../app/deployment/prices';
import { describeBorrowed } from '../../../app/tables/prices';

test('examples fill only the blanks, and a value is an example until it is the user’s', () => {
  const filled = withExamples({ launch: 7, currency: 'EUR' });
  expect(filled).toMatchObject({ launch: 7, currency: 'EUR', firstSatellite: 5 });
  expect(describeBorrowed(withExamples())).toBe('All prices are example values, not quotations.');
  expect(describeBorrowed(filled)).toMatch(/used for satellites, the learning curve, development/);
  // Typed again in the form, and changed by a script that leaves the mark.
  for (const own of [withPrice(filled, 'firstSatellite', 5), { ...filled, firstSatellite: 6 }])
    expect(describeBorrowed(own)).toMatch(/used for the learning curve, development/);
  expect(describeBorrowed(withPrice(filled, 'yearly'))).toMatch(
    /Not given, and so not counted: operations\.$/,
  );
});
