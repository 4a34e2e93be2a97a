import { baselineSeconds, fileOf, report, wholeProcess } from './measure.js';

const dayOf = (altitudeKm, days = 1) => ({
  shells: [
    {
      kind: 'walker',
      altitudeKm,
      inclinationDeg: 74,
      satellites: 300,
      planes: 25,
      phasing: 8,
      beam: { minElevationDeg: 10 },
    },
  ],
  coverage: { gridDeg: 2, durationS: days * 86_400, stepS: 60 },
});

export function dop() {
  const cases = {
    '1,200 km': dayOf(1200),
    '1,200 km, ten days': dayOf(1200, 10),
    '20,200 km': dayOf(20_200),
  };
  const rows = Object.entries(cases).map(([name, scenario]) => {
    const { seconds, megabytes } = wholeProcess('analyse', 'dop', fileOf(scenario));
    const baselineS = baselineSeconds(scenario, 'dop.py');
    return {
      name,
      seconds: +seconds.toFixed(1),
      'NumPy, s': baselineS && Math.round(baselineS),
      ratio: baselineS && Math.round(baselineS / seconds),
      'peak MB': Math.round(megabytes),
    };
  });
  report('DOP of 300 satellites on a 2° globe by 60 s, whole processes', rows);
}
