import type { Command } from 'commander';
import { inputError } from '../../../app/basics/errors';
import { ALTITUDE_DATUM, FIELDS } from '../../../app/basics/fields';
import { toDegPerDay } from '../../../app/basics/units';
import { cycleProblems } from '../../../app/shells/chain';
import { shellColumns } from '../../../app/tables/shells';
import { repeatOrbitOf } from '../../numerics/orbit/repeatOrbit';
import { numberParser } from './inputs';
import { printFigures } from './print';

interface RepeatOrbitOptions {
  revolutions: number;
  days: number;
  inclination: number;
  json?: boolean;
}

function repeatOrbit({ revolutions, days, inclination, json }: RepeatOrbitOptions): void {
  const cycle = { revolutions, days, inclinationDeg: inclination };
  const problems = cycleProblems(cycle);
  if (problems.length) throw inputError(problems);
  const { altitudeKm, semiMajorAxisKm, nodeRateRadS, cycleS } = repeatOrbitOf(cycle);
  const figures = {
    ...cycle,
    altitudeKm,
    semiMajorAxisKm,
    nodalPeriodS: cycleS / revolutions,
    nodalRateDegPerDay: toDegPerDay(nodeRateRadS),
    cycleS,
    trackSpacingDeg: 360 / revolutions,
  };
  if (json) return console.log(JSON.stringify(figures, null, 2));
  const columns = [
    { key: 'altitudeKm', label: 'Mean altitude', unit: 'km', format: 3 },
    { key: 'semiMajorAxisKm', label: 'Mean semi-major axis', unit: 'km', format: 3 },
    { key: 'cycleS', label: 'Repeat cycle', unit: 's', format: 1 },
    ...shellColumns(['nodalPeriodS', 'nodalRateDegPerDay', 'trackSpacingDeg']),
  ];
  printFigures(columns, figures);
  console.log(`\n${ALTITUDE_DATUM}`);
}

export function addOrbitCommands(program: Command): void {
  program
    .command('repeat-orbit')
    .description(
      'find the circular orbit whose ground track repeats after N revolutions in D nodal days',
    )
    .requiredOption('--revolutions <N>', 'revolutions in a cycle', numberParser(FIELDS.revolutions))
    .requiredOption('--days <D>', 'nodal days in a cycle', numberParser(FIELDS.days))
    .requiredOption(
      '--inclination <degrees>',
      'inclination, 0 to 180',
      numberParser(FIELDS.inclinationDeg),
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave repeat-orbit --revolutions 31 --days 2 --inclination 53',
    )
    .action(repeatOrbit);
}
