// What a CommonJS file made has the types, and the classes, that an ES module imports.
import { ChunkedInput } from '@x/chunked-input';
import { ChunkedInputError } from '@x/chunked-input/mini';
import { ChunkedOutput } from '@x/chunked-output';
import { KeyComparatorHashMap } from '@x/hashmap-core';
import { MediaType } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import { PartialJsonParser } from '@x/partial-json';
import * as service from './service.js';

function expectInstance<T>(value: T, kind: { name: string; [Symbol.hasInstance](value: unknown): boolean }): void {
  if (!kind[Symbol.hasInstance](value)) throw new Error(`There are two copies of ${kind.name}`);
}

expectInstance<ChunkedInput<string>>(service.input, ChunkedInput);
expectInstance<ChunkedInputError>(service.error, ChunkedInputError);
expectInstance<ChunkedOutput<string>>(service.output, ChunkedOutput);
expectInstance<KeyComparatorHashMap<string, number>>(service.map, KeyComparatorHashMap);
expectInstance<MediaType>(service.mediaType, MediaType);
expectInstance<HeaderMap>(service.headers, HeaderMap);
expectInstance<PartialJsonParser>(service.parser, PartialJsonParser);
