import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { MediaType } from './index.js';

const { parse } = MediaType;

describe('the constructor', () => {
  it('fills in wildcards', () => {
    expect([new MediaType(), new MediaType('Text')].map(String)).toEqual(['*/*', 'text/*']);
  });

  it('takes parameters as a record, as pairs, or from another type, and copies them', () => {
    const map = new Map([['X', 'A b']]);
    const types = [{ X: 'A b' }, [['X', 'A b']], map, parse('c/d;x="A b"').parameters].map(
      (parameters) => new MediaType('a', 'b', parameters),
    );
    map.clear();
    expect(types.map(String)).toEqual(Array(4).fill('a/b;x="A b"'));
  });

  it.each([
    [['a/b'], RangeError, 'A type must be an HTTP token, not "a/b"'],
    [['a', ''], RangeError, 'A subtype must be an HTTP token'],
    [['a', 'b\n'], RangeError, 'A subtype must be an HTTP token'],
    [['a', 'b', { 'x=1;y': '2' }], RangeError, 'A parameter name must be an HTTP token'],
    [['a', 'b', { '\u212a': '2' }], RangeError, 'A parameter name must be an HTTP token'],
    [['a', 'b', { x: '1\r\nSet-Cookie: a=b' }], RangeError, 'Parameter "x" must be printable Latin-1'],
    [['a', 'b', { x: '€' }], RangeError, 'Parameter "x" must be printable Latin-1'],
    [['a', 'b', { x: '1', X: '2' }], RangeError, 'Parameter "x" is given twice'],
    [[null], TypeError, 'A type must be a string, not null'],
    [['a', 'b', { x: 1 }], TypeError, 'Parameter "x" must be a string, not number'],
    [['a', 'b', 'utf-8'], TypeError, 'The parameters must be a record or pairs, not string'],
    [['a', 'b', ['x=1']], TypeError, 'A parameter must be a [name, value] pair'],
  ])('refuses %j', (args, kind, message) => {
    expect(() => new MediaType(...args)).toThrow(kind);
    expect(() => new MediaType(...args)).toThrow(message);
  });
});

describe('the parts of a value', () => {
  it.each([
    ['application/a+b+json', 'json'],
    ['application/json', undefined],
    ['a+b/c', undefined],
    ['a/b+', undefined],
  ])('gives %s the suffix %s', (text, suffix) => {
    expect(parse(text).suffix).toBe(suffix);
  });

  it.each([
    ['*/*', true, true],
    ['text/*', false, true],
    ['application/*+json', false, false],
    ['a*/b*', false, false],
  ])('knows the wildcards of %s', (text, ...wildcards) => {
    expect([parse(text).isWildcardType(), parse(text).isWildcardSubtype()]).toEqual(wildcards);
  });

  it('has parameters that read as a Map does, by a name in any case', () => {
    const { parameters } = parse('a/b; y=1; __proto__=""');
    const visits = [];
    parameters.forEach(function (...args) {
      this.push(args);
    }, visits);
    expect(visits).toEqual([
      ['1', 'y', parameters],
      ['', '__proto__', parameters],
    ]);
    expect([parameters.size, ...parameters.keys(), ...parameters.values()]).toEqual([2, 'y', '__proto__', '1', '']);
    expect([parameters.get('Y'), parameters.get('z')]).toEqual(['1', undefined]);
    expect([parameters.has('__proto__'), parameters.has('constructor')]).toEqual([true, false]);
  });
});

describe('changing parameters', () => {
  const type = parse('a/b;charset=gbk;x=1');

  it('replaces a parameter where it stands, and adds a new one last', () => {
    expect(String(type.withCharset('utf-8').withParameter('Y', '2').withParameter('X', '3'))).toBe(
      'a/b;charset=utf-8;x=3;y=2',
    );
    expect(String(type.withoutParameters())).toBe('a/b');
    expect(String(type)).toBe('a/b;charset=gbk;x=1');
  });

  it.each([undefined, null, ''])('keeps the charset when the new one is %j', (charset) => {
    expect(type.withCharset(charset).charset).toBe('gbk');
  });

  it('lets no value add a parameter or a header', () => {
    expect(String(MediaType.TEXT_PLAIN.withParameter('name', 'a\\"; evil="1'))).toBe(
      'text/plain;name="a\\\\\\"; evil=\\"1"',
    );
    expect(() => type.withParameter('name', 'a\r\nEvil: 1')).toThrow(RangeError);
    expect(() => type.withParameter('a=1;b', '2')).toThrow(RangeError);
    expect(() => type.withCharset('utf-8\n')).toThrow(RangeError);
  });
});

describe('immutability', () => {
  it('refuses changes to a value and to the constants', () => {
    for (const type of [parse('a/b;charset=gbk'), new MediaType('a', 'b')]) {
      for (const field of ['type', 'subtype', 'essence', 'charset', 'parameters', 'toString', 'extra']) {
        expect(() => Object.assign(type, { [field]: 'x' }), field).toThrow(TypeError);
      }
    }
    expect(() => Object.assign(MediaType, { TEXT_PLAIN: MediaType.TEXT_HTML })).toThrow(TypeError);
    expect(() => Object.assign(MediaType.comparator, { hash: () => 0 })).toThrow(TypeError);
  });

  it("lets no caller change another's parameters", () => {
    const type = parse('a/b;x=1');
    expect(() => type.parameters.set('x', '2')).toThrow(TypeError);
    expect(() => Map.prototype.set.call(type.parameters, 'x', '2')).toThrow(TypeError);
    for (const pair of type.parameters) pair[1] = '2';
    Object.assign(type.parameters, { get: () => '2', text: 'x=2' });
    expect([type.parameters.get('x'), String(type)]).toEqual(['1', 'a/b;x=1']);
  });
});

describe('comparing', () => {
  it.each([
    ['a/b;x=1;y=2', 'A/B; Y="2"; X=1', true],
    ['a/b;charset=utf-8', 'a/b;charset=UTF-8', true],
    ['a/b;x=a', 'a/b;x=A', false],
    ['a/b;x=1', 'a/b;y=1', false],
    ['a/b;x=1', 'a/b', false],
    ['a/*', 'a/b', false],
  ])('%s equals %s: %s', (a, b, expected) => {
    expect([parse(a).equals(parse(b)), parse(b).equals(parse(a))]).toEqual([expected, expected]);
  });

  it('equals nothing but a MediaType', () => {
    for (const other of ['a/b', null, undefined, { ...parse('a/b') }]) expect(parse('a/b').equals(other)).toBe(false);
  });

  it.each([
    ['*/*', 'a/b', true],
    ['a/*', 'a/b', true],
    ['a/b;x=1', 'a/b;x=2', true],
    ['a/*', 'c/b', false],
    ['a/b', 'a/c', false],
    ['a/*+json', 'a/b+json', false],
  ])('%s is compatible with %s, either way round: %s', (a, b, expected) => {
    expect([parse(a).isCompatible(parse(b)), parse(b).isCompatible(a)]).toEqual([expected, expected]);
  });

  it.each([
    ['*/*', 'a/b;x=1', true],
    ['a/*', 'a/b', true],
    ['a/b', 'a/*', false],
    ['a/*', '*/*', false],
    ['a/*', 'c/b', false],
    ['a/b', 'a/b;x=1', true],
    ['a/b;x=1', 'a/b', false],
    ['a/b;x=a', 'a/b;x=A', false],
    ['a/*;charset=UTF-8', 'a/b;x=1;charset=utf-8', true],
    ['application/*+json', 'application/ld+json', true],
    ['application/*+json', 'application/json', false],
    ['application/*+json', 'application/geo+json-seq', false],
    ['application/*+json', 'model/gltf+json', false],
    ['*/*+json', 'model/gltf+json', true],
  ])('%s includes %s: %s', (range, other, expected) => {
    expect([parse(range).includes(parse(other)), parse(range).includes(other)]).toEqual([expected, expected]);
  });

  it.each(['includes', 'isCompatible'])(
    '%s is false of an absent or broken header, and refuses other things',
    (method) => {
      for (const other of [undefined, null, 'junk']) expect(MediaType.WILDCARD[method](other)).toBe(false);
      expect(() => MediaType.WILDCARD[method](7)).toThrow(TypeError);
    },
  );

  it('spreads hash codes', () => {
    const codes = Array.from({ length: 1000 }, (_, index) => parse(`a/b${index % 10};x=${index}`).hashCode());
    expect(new Set(codes).size).toBeGreaterThan(990);
  });
});

describe('among other tools', () => {
  const type = parse('a/b; charset=gbk; x="1"');

  it('is written to JSON as its text', () => {
    expect(JSON.stringify({ type })).toBe('{"type":"a/b;charset=gbk;x=1"}');
  });

  it('shows its content in a console', () => {
    expect(inspect(type)).toMatch(/a\/b.*x=1/s);
    expect(inspect(type.parameters)).toContain('x=1');
  });

  it('is deeply equal only to a value with the same content', () => {
    deepStrictEqual(type, new MediaType('a', 'b', { charset: 'gbk', x: '1' }));
    const other = type.withParameter('x', '2');
    notDeepStrictEqual(type, other);
    notDeepStrictEqual(type.parameters, other.parameters);
    expect(type).not.toEqual(other);
    expect(type.parameters).not.toEqual(other.parameters);
  });

  it('works behind a Proxy', () => {
    const proxy = new Proxy(type, {});
    expect([proxy.charset, proxy.parameters.get('x'), proxy.hashCode()]).toEqual(['gbk', '1', type.hashCode()]);
    expect(new Map(new Proxy(type.parameters, {}))).toEqual(new Map(type.parameters));
  });
});

it('has the constants of JAX-RS and of the streaming formats', () => {
  const constants = Object.entries(MediaType).filter(([, value]) => value instanceof MediaType);
  expect(Object.fromEntries(constants.map(([name, value]) => [name, String(value)]))).toEqual({
    WILDCARD: '*/*',
    APPLICATION_ATOM_XML: 'application/atom+xml',
    APPLICATION_FORM_URLENCODED: 'application/x-www-form-urlencoded',
    APPLICATION_JSON: 'application/json',
    APPLICATION_JSON_PATCH_JSON: 'application/json-patch+json',
    APPLICATION_OCTET_STREAM: 'application/octet-stream',
    APPLICATION_SVG_XML: 'application/svg+xml',
    APPLICATION_XHTML_XML: 'application/xhtml+xml',
    APPLICATION_XML: 'application/xml',
    MULTIPART_FORM_DATA: 'multipart/form-data',
    SERVER_SENT_EVENTS: 'text/event-stream',
    TEXT_HTML: 'text/html',
    TEXT_PLAIN: 'text/plain',
    TEXT_XML: 'text/xml',
    APPLICATION_CONNECT_JSON: 'application/connect+json',
    APPLICATION_CONNECT_PROTO: 'application/connect+proto',
    APPLICATION_DOCKER_MULTIPLEXED_STREAM: 'application/vnd.docker.multiplexed-stream',
    APPLICATION_GRPC_WEB: 'application/grpc-web',
    APPLICATION_JSON_SEQ: 'application/json-seq',
    APPLICATION_NDJSON: 'application/x-ndjson',
    MULTIPART_MIXED: 'multipart/mixed',
    MULTIPART_X_MIXED_REPLACE: 'multipart/x-mixed-replace',
  });
});
