import { create, createFileRegistry, fromBinary, toBinary } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema, file_google_protobuf_wrappers, StringValueSchema } from '@bufbuild/protobuf/wkt';
import { Code, ConnectError } from '@connectrpc/connect';
import { connectNodeAdapter } from '@connectrpc/connect-node';
import { readChunks } from '@x/chunked-input';
import { serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { gate } from './gate.js';

// `service Echo { rpc Words(StringValue) returns (stream StringValue) }`, described here so that no protoc is needed.
const STRING = '.google.protobuf.StringValue';
const file = create(FileDescriptorProtoSchema, {
  name: 'echo.proto',
  syntax: 'proto3',
  dependency: ['google/protobuf/wrappers.proto'],
  service: [
    { name: 'Echo', method: [{ name: 'Words', inputType: STRING, outputType: STRING, serverStreaming: true }] },
  ],
});
const Echo = createFileRegistry(file, () => file_google_protobuf_wrappers).getService('Echo');

const CODECS = {
  json: { encode: (text) => Buffer.from(JSON.stringify(text)), decode: (data) => data },
  proto: {
    encode: (value) => toBinary(StringValueSchema, create(StringValueSchema, { value })),
    decode: (data) => fromBinary(StringValueSchema, data).value,
  },
};

/** Asks for each word of the text in a message of its own. The words "fail" and "wait" do as they say. */
async function callWords(protocol, codec, text, headers = {}) {
  const wait = gate();
  async function* words({ value }, { responseTrailer }) {
    responseTrailer.set('Served-By', 'echo');
    for (const word of value.split(' ')) {
      if (word === 'fail') throw new ConnectError('100% épuisé', Code.ResourceExhausted);
      if (word === 'wait') await wait.opened;
      else yield { value: word };
    }
  }
  const { url } = await serve(connectNodeAdapter({ routes: (router) => router.service(Echo, { words }) }));
  const message = CODECS[codec].encode(text);
  const body = Buffer.concat([Buffer.alloc(5), message]);
  body.writeUInt32BE(message.length, 1);
  const response = await fetch(`${url}/Echo/Words`, {
    method: 'POST',
    headers: { 'content-type': `application/${protocol}+${codec}`, ...headers },
    body,
  });
  const frames = readChunks(response);
  return { frames, wait, next: async () => CODECS[codec].decode((await frames.read()).data) };
}

describe.each([
  ['connect', 'json', 'resource_exhausted', 'connect-accept-encoding'],
  ['connect', 'proto', 'resource_exhausted', 'connect-accept-encoding'],
  ['grpc-web', 'json', 8, 'grpc-accept-encoding'],
  ['grpc-web', 'proto', 8, 'grpc-accept-encoding'],
])('connect-node, speaking %s+%s', (protocol, codec, exhausted, acceptEncoding) => {
  it('delivers each message as it is sent, and then the trailers', async () => {
    const { frames, wait, next } = await callWords(protocol, codec, 'één wait 二');
    expect(await next()).toBe('één');
    wait.open();
    expect(await next()).toBe('二');
    expect(await frames.read()).toBeUndefined();
    expect(frames.trailers.getFirst('served-by')).toBe('echo');
  });

  it.each([
    ['after its messages', ['one', 'two']],
    ['before any message', []],
  ])('reports a failure %s', async (_, words) => {
    const { frames, next } = await callWords(protocol, codec, [...words, 'fail'].join(' '));
    for (const word of words) expect(await next()).toBe(word);
    await expect(frames.read()).rejects.toMatchObject({
      code: 'REMOTE',
      cause: { code: exhausted, message: '100% épuisé' },
    });
  });

  it('refuses a compressed frame', async () => {
    const { frames, next } = await callWords(protocol, codec, `short ${'long'.repeat(1000)}`, {
      [acceptEncoding]: 'gzip',
    });
    expect(await next()).toBe('short');
    await expect(frames.read()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });
});
