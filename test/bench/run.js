import { availableParallelism, cpus } from 'node:os';
import { comparing } from './comparing.js';
import { access, optimising, scaling, speed } from './coverage.js';
import { deployment } from './deployment.js';
import { needs, proving, slots } from './design.js';
import { globe } from './globe.js';
import { refusing } from './importing.js';
import { cancelling, editing, library } from './interaction.js';
import { countries, missions } from './missions.js';
import { dop } from './navigation.js';
import { network, route } from './network.js';
import { operations } from './operations.js';
import { radio } from './radio.js';
import { reporting } from './reporting.js';

const BENCHMARKS = {
  speed,
  access,
  scaling,
  reporting,
  editing,
  globe,
  comparing,
  cancelling,
  optimising,
  library,
  proving,
  needs,
  missions,
  countries,
  slots,
  refusing,
  network,
  route,
  radio,
  dop,
  operations,
  deployment,
};
const asked = process.argv.slice(2);
if (asked.some((name) => !(name in BENCHMARKS))) {
  console.error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}
console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked.length ? asked : Object.keys(BENCHMARKS)) await BENCHMARKS[name]();
