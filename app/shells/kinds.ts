import { z } from 'zod';
import { listOf } from '../basics/format';
import { quote } from '../basics/validation';
import { CHAIN_KIND, chainSchema } from './chain';
import { ELEMENTS_KIND, elementsSchema } from './elements';
import type { PatternKind, ShellKind } from './kind';
import { LIST_KIND, listSchema } from './list';
import type { Resolved } from './orbit';
import { WALKER_KIND, walkerSchema } from './walker';

const SCHEMAS = [chainSchema, walkerSchema, elementsSchema, listSchema] as const;

export const shellSchema = z.discriminatedUnion('kind', SCHEMAS, {
  error: `must be a shell whose "kind" is ${listOf(SCHEMAS.map(({ shape }) => quote(shape.kind.value)))}.`,
});

export type Shell = z.output<typeof shellSchema>;
export type ShellOf<Kind> = Extract<Shell, { kind: Kind }>;

const KINDS = {
  chain: CHAIN_KIND,
  walker: WALKER_KIND,
  elements: ELEMENTS_KIND,
  list: LIST_KIND,
} satisfies { [Kind in Shell['kind']]: ShellKind<ShellOf<Kind>> };

/** A shell whose kind says that it is a pattern. */
export type GivenPattern = {
  [Kind in Shell['kind']]: (typeof KINDS)[Kind]['isPattern'] extends true ? ShellOf<Kind> : never;
}[Shell['kind']];

export type DesignedShell = Resolved<GivenPattern>;

export const PARAMETERS = [
  ...new Set(Object.values(KINDS).flatMap(({ parameters }) => [...parameters])),
];

export function kindOf({ kind }: Pick<Shell, 'kind'>): ShellKind<Shell> {
  return KINDS[kind];
}

export function isDesigned(shell: Shell): shell is GivenPattern {
  return kindOf(shell).isPattern;
}

export function patternKindOf({ kind }: Pick<GivenPattern, 'kind'>): PatternKind<GivenPattern> {
  return KINDS[kind];
}
