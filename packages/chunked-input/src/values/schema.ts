import { messageOf, type SchemaIssue } from '../core/error.js';
import { Deferred, Failure } from './result.js';
import { serverMessageIn } from './server-message.js';

/** The part of Standard Schema, version 1, that checking needs. Zod, Valibot and ArkType schemas all have it. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export function isSchema(value: unknown): boolean {
  return Boolean((value as Schema<unknown> | undefined)?.['~standard']?.validate);
}

/** The schema's output for a value, or a `Deferred` or a `Failure`. With no schema, it is the value itself. */
export function validate(schema: Schema<unknown> | undefined, value: unknown): unknown {
  if (schema === undefined) return value;
  let result: SchemaResult<unknown> | Promise<SchemaResult<unknown>>;
  try {
    result = schema['~standard'].validate(value);
  } catch (cause) {
    return failureOfThrow(cause);
  }
  return 'then' in result ? deferOutput(value, result) : outputOf(value, result);
}

/** A function of its own, because a closure inside `validate` would cost an allocation for every chunk. */
function deferOutput(value: unknown, work: Promise<SchemaResult<unknown>>): Deferred {
  return new Deferred(work, (result) => outputOf(value, result), failureOfThrow);
}

function outputOf(value: unknown, result: SchemaResult<unknown>): unknown {
  return result.issues ? failureOfIssues(value, result.issues) : result.value;
}

/** The message names the first issue, with its path. The error's `issues` has them all. */
function failureOfIssues(value: unknown, issues: readonly SchemaIssue[]): Failure {
  const [issue] = issues;
  const path = Array.from(issue?.path ?? [], (step) => String(typeof step === 'object' ? step.key : step)).join('.');
  const hint = typeof value === 'string' && /^[[{]/.test(value) ? 'to read it as JSON, pass chunkType' : undefined;
  const serverMessage = serverMessageIn(value);
  const subject = serverMessage ? `${serverMessage} - the server sent this in a chunk that` : 'A chunk';
  return new Failure('INVALID', `${subject} fails the schema: ${path && `${path}: `}${issue?.message}`, {
    issues,
    hint,
  });
}

function failureOfThrow(cause: unknown): Failure {
  return new Failure('INVALID', `The schema threw: ${messageOf(cause)}`, { cause });
}
