/** The part of Standard Schema, version 1, that checking needs. Zod, Valibot and ArkType schemas all have it. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The first issue, with its path. The error carries them all. */
export function describeIssues([issue]: readonly SchemaIssue[]): string {
  const path = Array.from(issue?.path ?? [], (step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return `${path && `${path}: `}${issue?.message}`;
}
