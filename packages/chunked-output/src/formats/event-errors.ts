// Types that only make the compiler's message name the field of an event that is wrong. Left to itself, the compiler
// compares a source with each kind of `Chunks`, and reports that a generator is no `ReadableStream`.

import type { Chunks } from '../flow/source.js';

/**
 * The type of a parameter that was given `Given` and wants chunks of `Wanted`. If a field is wrong, it is a sentence
 * that says so, which the compiler prints. `Other` is what the parameter takes besides chunks.
 */
export type ExplainedChunks<Given, Wanted, Other> = unknown extends Given
  ? readonly Wanted[] | Chunks<Wanted> | Other
  : [Given] extends [never]
    ? Given // This branch is where the compiler infers `Given` from.
    : Given extends Chunks<infer Event>
      ? [WrongField<Event, Wanted>] extends [never]
        ? Chunks<Wanted>
        : `An event has a wrong or missing field: ${WrongField<Event, Wanted>}`
      : Other;

type WrongField<Event, Wanted> = Event extends unknown
  ? [Named<Wanted, NameOf<Event>>] extends [never]
    ? 'event'
    : WrongPath<Event, Named<Wanted, NameOf<Event>>> | (Exclude<keyof Event, keyof Wanted> & string)
  : never;

type NameOf<Event> = 'event' extends keyof Event ? Event['event'] : undefined;

/** The members of `Wanted` that have this name. */
type Named<Wanted, Name> = Wanted extends { readonly event?: unknown }
  ? [Name] extends [Wanted['event']]
    ? Wanted
    : never
  : never;

/** The keys of `Wanted` that `Value` gets wrong, with the path into nested objects, such as `data.text`. */
type WrongPath<Value, Wanted> = {
  [Key in keyof Wanted & string]: Key extends keyof Value
    ? WrongValue<Value[Key], Wanted[Key], Key>
    : Partial<Pick<Wanted, Key>> extends Pick<Wanted, Key>
      ? never
      : Key;
}[keyof Wanted & string];

type WrongValue<Value, Wanted, Path extends string> = [Value] extends [Wanted]
  ? never
  : [Value, Wanted] extends [readonly (infer Item)[], readonly (infer WantedItem)[]]
    ? WrongValue<Item, WantedItem, `${Path}[]`>
    : [Value, Wanted] extends [object, object]
      ? `${Path}.${WrongPath<Value, Wanted>}`
      : Path;
