import { isDeepStrictEqual } from 'node:util';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PartialJsonParser, parsePartialJson } from './index.js';

const isContainer = (value) => typeof value === 'object' && value !== null;
const escapeAll = (text) => text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const strings = fc.string({ unit: fc.constantFrom(...'ab "\\/\n\t\0é東🙂𝄞[}:,'), maxLength: 8 });
const keys = fc.oneof(strings, fc.constantFrom('__proto__', 'toString', 'length', '0', '7'));
const spaces = fc.constantFrom('', '', ' ', '\r\n\t');
const spell = (text, isEscaped) => (isEscaped ? escapeAll(JSON.stringify(text)) : JSON.stringify(text));

/** JSON texts in many spellings. */
function documents(repeatsKeys) {
  return fc.letrec((tie) => ({
    value: fc.tuple(spaces, tie('bare'), spaces).map((pieces) => pieces.join('')),
    bare: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.tuple(strings, fc.boolean()).map((pair) => spell(...pair)),
        fc.stringMatching(/^(-?(0|[1-9]\d{0,20})(\.\d{1,3})?([eE][+-]?\d{1,3})?|true|false|null)$/),
      ),
      fc.array(tie('value'), { maxLength: 4 }).map((items) => `[${items}]`),
      fc
        .uniqueArray(fc.tuple(keys, fc.boolean(), tie('value')), {
          maxLength: 4,
          selector: (member) => (repeatsKeys ? member : member[0]),
        })
        .map((members) => `{${members.map(([key, isEscaped, value]) => `${spell(key, isEscaped)}:${value}`)}}`),
    ),
  })).value;
}

const pieceLengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

function* piecesOf(text, lengths) {
  for (let start = 0, i = 0; start < text.length; i++) {
    const end = start + lengths[i % lengths.length];
    yield text.slice(start, end);
    start = end;
  }
}

/** What the parser shows after each piece, beside the text so far. */
function stepsOf(text, lengths) {
  const parser = new PartialJsonParser();
  let prefix = '';
  return Array.from(piecesOf(text, lengths), (piece) => {
    parser.push(piece);
    prefix += piece;
    return { prefix, value: parser.value, copy: structuredClone(parser.value), openPath: parser.openPath };
  });
}

/** Every value in a tree, with its path. */
function nodesOf(value, path = []) {
  if (!isContainer(value)) return value === undefined ? [] : [{ path, value }];
  const members = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return [{ path, value }, ...members.flatMap(([key, member]) => nodesOf(member, [...path, key]))];
}

const valueAt = (root, path) => path.reduce((value, key) => value[key], root);

function forAllSteps(repeatsKeys, check) {
  const property = fc.property(documents(repeatsKeys), pieceLengths, (text, lengths) => {
    const steps = stepsOf(text, lengths);
    steps.forEach((step, i) => check(step, steps[i + 1]?.value ?? step.value, JSON.parse(text)));
  });
  fc.assert(property, propertyRuns());
}

it('never changes a snapshot, which depends neither on the splits nor on earlier reads', () => {
  forAllSteps(true, ({ prefix, value, copy }) => {
    expect(value).toStrictEqual(copy);
    expect(value).toStrictEqual(parsePartialJson(prefix));
  });
});

it('only grows, towards the final value, and never shows half a character or half a number', () => {
  forAllSteps(false, (step, next, final) => {
    for (const { path, value } of nodesOf(step.value)) {
      for (const later of [valueAt(next, path), valueAt(final, path)]) {
        if (isContainer(value)) expect(Object.getPrototypeOf(later)).toBe(Object.getPrototypeOf(value));
        else if (typeof value === 'string') expect(later.startsWith(value) && value.isWellFormed()).toBe(true);
        else expect(later).toBe(value);
      }
    }
  });
});

it('shares every unchanged subtree with the snapshot before', () => {
  forAllSteps(false, (step, next) => {
    for (const { path, value } of nodesOf(step.value)) {
      if (isDeepStrictEqual(valueAt(next, path), value)) expect(valueAt(next, path)).toBe(value);
    }
  });
});

it('has finished all that is off the open path', () => {
  forAllSteps(false, (step, _, final) => {
    expect(valueAt(final, step.openPath)).not.toBeUndefined();
    for (const { path, value } of nodesOf(step.value)) {
      if (path.some((key, i) => key !== step.openPath[i])) expect(value).toStrictEqual(valueAt(final, path));
    }
  });
});

function outcomeOf(pieces) {
  const parser = new PartialJsonParser();
  try {
    for (const piece of pieces) parser.push(piece);
    return { value: parser.end() };
  } catch (error) {
    return { value: parser.value, error, offset: error.offset };
  }
}

it('ends as JSON.parse does on damaged text, with the same fault at any split', () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\\,:[]{}0-+.eu \n\ud83d'));
  const property = fc.property(documents(true), damage, pieceLengths, (whole, [place, lost, added], lengths) => {
    const at = place % whole.length;
    const text = whole.slice(0, at) + added + whole.slice(at + lost);
    const outcome = outcomeOf(piecesOf(text, lengths));
    expect(outcome).toStrictEqual(outcomeOf([text]));
    if (!outcome.error) return void expect(outcome.value).toStrictEqual(JSON.parse(text));
    expect(outcome.error).toBeInstanceOf(SyntaxError);
    expect(outcome.offset).toBeGreaterThanOrEqual(at);
    // Where the engine names a position too, it is the same one.
    expect(() => JSON.parse(text)).toThrow(new RegExp(`position ${outcome.offset}\\b|^(?![^]*position)`));
  });
  fc.assert(property, propertyRuns(2000));
});
