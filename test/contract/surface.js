// What a script can see of one built checkout: commands, flags, keys, columns and a few values.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

const CHAIN = {
  kind: 'chain',
  inclinationDeg: 53,
  revolutions: 15,
  days: 1,
  satellites: 201,
  beam: { minElevationDeg: 10 },
};
const WALKER = {
  kind: 'walker',
  inclinationDeg: 70,
  altitudeKm: 900,
  satellites: 60,
  planes: 6,
  phasing: 1,
  beam: { nadirAngleDeg: 55 },
};
const scenario = (coverage) => ({
  format: 'trackweave-scenario',
  version: 1,
  name: 'Contract',
  shells: [CHAIN, WALKER],
  coverage: { gridDeg: 10, ...coverage },
  sites: [{ name: 'Oslo', latDeg: 59.9, lonDeg: 10.7 }],
  requirements: [{ kind: 'coverage', timePct: 50, areaPct: 80 }],
  analysis: { sampledDays: 2, siteStepS: 60 },
});

const NETWORKED = {
  ...scenario({}),
  shells: [{ ...WALKER, links: 'auto' }],
  sites: [
    { name: 'Oslo', latDeg: 59.9, lonDeg: 10.7, demandGbps: 30 },
    { name: 'Riga', latDeg: 56.9, lonDeg: 24.1, demandGbps: 5 },
    { name: 'Tromsø', latDeg: 69.6, lonDeg: 19, gateway: true },
  ],
  network: { routes: [['Oslo', 'Riga']], durationS: 3600, stepS: 300, kbpsPerPerson: 1 },
};

/** Every path to a value, with `[]` for the items of a list. */
function keysOf(value, path = '') {
  if (typeof value !== 'object' || value === null) return [path];
  const paths = Object.entries(value).flatMap(([key, item]) =>
    keysOf(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set(paths)];
}

/** Every key and every choice that a JSON Schema allows. */
function allowedBy(schema, path = '') {
  const { properties = {}, items, oneOf = [], anyOf = [] } = schema;
  const kind = properties.kind ? `(${properties.kind.const})` : '';
  return [
    path,
    ...(schema.enum ?? []).map((choice) => `${path}=${choice}`),
    ...Object.entries(properties).flatMap(([key, one]) => allowedBy(one, `${path}${kind}.${key}`)),
    ...(items ? allowedBy(items, `${path}[]`) : []),
    ...[...oneOf, ...anyOf].flatMap((one) => allowedBy(one, path)),
  ];
}

function commandsOf(run, path = []) {
  const help = run(...path, '--help');
  const listed = help.split('Commands:\n')[1]?.split('\n\n')[0] ?? '';
  const choices = [...help.matchAll(/\(choices:([^)]*)\)/g)].map(([, list]) => list);
  const own = [
    ...(/^Usage: .*\|(\S+)/.exec(help)?.slice(1) ?? []),
    ...(help.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm) ?? []),
    ...(choices.join().match(/"[^"]+"/g) ?? []),
  ];
  const inner = (listed.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((name) => name !== 'help');
  return Object.assign(
    { [['trackweave', ...path].join(' ')]: own },
    ...inner.map((name) => commandsOf(run, [...path, name])),
  );
}

export function surfaceOf(root, scratch) {
  const run = (...args) =>
    execFileSync(process.execPath, [join(root, 'build', 'trackweave.js'), ...args], {
      cwd: scratch,
      encoding: 'utf8',
    });
  const read = (path) => readFileSync(join(scratch, path), 'utf8');
  writeFileSync(join(scratch, 'long.json'), JSON.stringify(scenario({})));
  writeFileSync(
    join(scratch, 'hour.json'),
    JSON.stringify(scenario({ durationS: 3600, stepS: 60 })),
  );
  writeFileSync(join(scratch, 'net.json'), JSON.stringify(NETWORKED));
  for (const line of [
    'run long.json --no-pdf --out long',
    'run hour.json --no-pdf --out hour',
    'compare long.json hour.json --no-pdf --out compare',
    'analyse all long.json --no-pdf --out analyse',
    'paper --out paper',
    'sweep long.json --axis 1.satellites=199:203:3 --out sweep.csv',
    'export long.json --format elements-csv --out elements.csv',
    'export long.json --format omm-csv --out omm.csv',
    'export net.json --format states-csv --out states.csv',
    'export net.json --format hypatia --out hypatia',
    'analyse capacity net.json --no-pdf --out capacity',
    'compare net.json long.json --no-pdf --out networks',
  ])
    run(...line.split(' '));

  const tables = readdirSync(scratch, { recursive: true })
    .filter((path) => path.endsWith('.csv'))
    .sort()
    .map((path) => [path.replaceAll('\\', '/'), parse(read(path), { bom: true })]);
  const json = {
    'long/summary.json': JSON.parse(read('long/summary.json')),
    'hour/summary.json': JSON.parse(read('hour/summary.json')),
    'repeat-orbit': JSON.parse(
      run(...'repeat-orbit --revolutions 31 --days 2 --inclination 53 --json'.split(' ')),
    ),
    prove: JSON.parse(run('prove', 'long.json', '--json')),
    inspect: JSON.parse(run('inspect', 'omm.csv', '--json')),
  };
  // Earlier releases have neither these summaries nor the package's entry.
  for (const path of ['analyse/summary.json', 'compare/summary.json'])
    if (existsSync(join(scratch, path))) json[path] = JSON.parse(read(path));
  const entry = join(root, 'dist', 'main', 'scripting.cjs');
  const numbersOf = ([header, first = []]) =>
    Object.fromEntries(
      header.flatMap((key, at) =>
        /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(first[at]) ? [[key, Number(first[at])]] : [],
      ),
    );
  return {
    names: {
      ...commandsOf(run),
      functions: existsSync(entry) ? Object.keys(createRequire(import.meta.url)(entry)) : [],
      'hypatia files': readdirSync(join(scratch, 'hypatia')).sort(),
      presets: run('presets').match(/^\S+/gm),
      'scenario keys': [...new Set(allowedBy(JSON.parse(run('schema'))))].filter(Boolean),
      ...Object.fromEntries(Object.entries(json).map(([name, value]) => [name, keysOf(value)])),
    },
    columns: Object.fromEntries(tables.map(([path, [header]]) => [path, header.join()])),
    values: {
      'long/summary.json': json['long/summary.json'].coverage,
      'hour/summary.json': json['hour/summary.json'].coverage,
      'repeat-orbit': json['repeat-orbit'],
      ...Object.fromEntries(
        tables
          .filter(([path]) =>
            /^(analyse\/|capacity\/|networks\/|long\/(shells|req)|[^/]+$)/.test(path),
          )
          .map(([path, rows]) => [path, numbersOf(rows)]),
      ),
    },
  };
}
