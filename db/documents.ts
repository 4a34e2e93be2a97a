import { validate } from '../app/basics/validation';
import { withClearReferences } from '../app/network/editing';
import { scenarioSchema, type Scenario } from '../app/scenario/schema';

/** A scenario as any release stored it. */
export function scenarioIn(document: string): Scenario {
  return withClearReferences(validate(scenarioSchema, JSON.parse(document)));
}
