import { Option, type Command } from 'commander';
import { badInput } from '../../../app/basics/errors';
import { ALTITUDE_DATUM, FIELDS } from '../../../app/basics/fields';
import { describePerigee } from '../../../app/shells/figures';
import { shellColumns } from '../../../app/tables/shells';
import { repeatOrbitFigures } from '../../workbench/design';
import { numberParser } from './inputs';
import { printFigures } from './print';

interface RepeatOrbitOptions {
  revolutions: number;
  days: number;
  inclination?: number;
  sunSynchronous?: boolean;
  eccentricity?: number;
  json?: boolean;
}

function repeatOrbit({
  revolutions,
  days,
  inclination,
  sunSynchronous,
  eccentricity,
  json,
}: RepeatOrbitOptions): void {
  if (inclination === undefined && !sunSynchronous)
    throw badInput('is missing; give it in degrees, or use --sun-synchronous.', '--inclination');
  const cycle = { revolutions, days, inclinationDeg: inclination, eccentricity };
  const figures = repeatOrbitFigures(cycle);
  const { perigeeRateDegPerDay } = figures;
  if (json) return console.log(JSON.stringify(figures, null, 2));
  const columns = [
    { key: 'altitudeKm', label: 'Mean altitude', unit: 'km', format: 3 },
    { key: 'semiMajorAxisKm', label: 'Mean semi-major axis', unit: 'km', format: 3 },
    { key: 'cycleS', label: 'Repeat cycle', unit: 's', format: 1 },
    ...shellColumns(['nodalPeriodS', 'nodalRateDegPerDay', 'trackSpacingDeg']),
    ...shellColumns(sunSynchronous ? ['inclinationDeg'] : []),
    ...shellColumns(eccentricity ? ['perigeeKm', 'apogeeKm', 'perigeeRateDegPerDay'] : []),
  ];
  printFigures(columns, figures);
  if (perigeeRateDegPerDay !== undefined)
    console.log(`\nThe perigee ${describePerigee(perigeeRateDegPerDay)}.`);
  console.log(`\n${ALTITUDE_DATUM}`);
}

export function addOrbitCommands(program: Command): void {
  program
    .command('repeat-orbit')
    .description('find the orbit whose ground track repeats after N revolutions in D nodal days')
    .requiredOption('--revolutions <N>', 'revolutions in a cycle', numberParser(FIELDS.revolutions))
    .requiredOption('--days <D>', 'nodal days in a cycle', numberParser(FIELDS.days))
    .option('--inclination <degrees>', 'inclination, 0 to 180', numberParser(FIELDS.inclinationDeg))
    .addOption(
      new Option('--sun-synchronous', 'solve the inclination too').conflicts('inclination'),
    )
    .option(
      '--eccentricity <e>',
      'eccentricity; a circle if left out',
      numberParser(FIELDS.eccentricity),
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave repeat-orbit --revolutions 31 --days 2 --inclination 53',
    )
    .action(repeatOrbit);
}
