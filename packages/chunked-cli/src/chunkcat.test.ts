import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { run } from './run.js';

const BIN = fileURLToPath(new URL('../bin/chunkcat.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'chunkcat-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function sink(isTTY = false) {
  const stream = new Writable({
    write(bytes, _, done) {
      stream.text += bytes;
      done();
    },
  });
  return Object.assign(stream, { text: '', isTTY });
}

async function chunkcat(args, input = '') {
  const streams = { stdin: Readable.from([Buffer.from(input, 'latin1')]), stdout: sink(), stderr: sink() };
  return { status: await run(args, streams), out: streams.stdout.text, err: streams.stderr.text };
}

const success = (...lines) => ({ status: 0, out: lines.map((line) => `${line}\n`).join(''), err: '' });

describe('output', () => {
  it.each([
    ['', '{"n": 9007199254740993, "x": 1.10}\n', ['{"n": 9007199254740993, "x": 1.10}']],
    ['-f json', '{\r\n  "a": "b  c"\n}[1e400]', ['{"a": "b  c"}', '[1e400]']],
    ['-f lines', 'a"\n\n', ['"a\\""', '""']],
    ['-f json-seq', '\x1e1\n', ['1']],
    ['--path a.1', '{"a":[0,[1,2]]}', ['1', '2']],
    ['-f events', 'id: 1\ndata: {}\n\n', ['{"event":"message","id":"1","data":"{}"}']],
    [
      '-f sse --chunk-type application/json --end-marker --',
      'data: 1.0\n\ndata: --\n\n',
      ['{"event":"message","id":"","data":1.0}'],
    ],
    [
      '-f parts --boundary b',
      '--b\r\nContent-Type: a/b\r\n\r\n\xff\r\n--b--',
      ['{"headers":{"Content-Type":"a/b"},"mediaType":"a/b","encoding":"base64","data":"/w=="}'],
    ],
    ['-f docker --chunk-type text/plain', '\x02\0\0\0\0\0\0\x01a', ['{"flags":2,"data":"a"}']],
    ['-f grpc-web', '\0\0\0\0\x01a\x80\0\0\0\x0dgrpc-status:0', ['{"flags":0,"encoding":"base64","data":"YQ=="}']],
    ['--content-type application/connect+json', '\0\0\0\0\x011\x02\0\0\0\x02{}', ['{"flags":0,"data":1}']],
    ['--length-prefix 2le', '\x01\0a', ['{"flags":0,"encoding":"base64","data":"YQ=="}']],
    ['--boundary -\\n\\x00', 'a-\n\0b', ['"a"', '"b"']],
    ['--boundary \\xff\\xD8', 'a\xff\xd8b', ['"a"', '"b"']],
    ['--boundary é\\n', 'a\xc3\xa9\nb', ['"a"', '"b"']],
    ['--charset windows-1252', '"\x80"\n', ['"€"']],
    ['--limit 2', '1\n2\n{\n', ['1', '2']],
    ['--limit 0', '1\n', []],
  ])('of chunkcat %s', async (args, input, lines) => {
    expect(await chunkcat(args.split(' ').filter(Boolean), input)).toEqual(success(...lines));
  });

  it('escapes what a terminal would obey', async () => {
    expect(await chunkcat(['-f', 'lines'], '\x1b[2J\xc2\x9b\n')).toEqual(success('"\\u001b[2J\\u009b"'));
  });

  it('waits for a slow reader before it takes more input', async () => {
    let taken = 0;
    function* lines() {
      for (; taken < 5000; taken++) yield `"${'x'.repeat(997)}"\n`;
    }
    const stdout = new PassThrough();
    const finished = run([], { stdin: Readable.from(lines(), { objectMode: false }), stdout, stderr: sink() });
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(taken).toBeLessThan(1000);
    const [written] = await Promise.all([text(stdout), finished.then(() => stdout.end())]);
    expect(written).toHaveLength(5_000_000);
  });

  it.each([
    [true, false, true],
    [true, true, false],
    [false, false, false],
  ])(
    'shows progress only beside redirected output (stderr a terminal: %s, stdout: %s)',
    async (errIsTty, outIsTty, isShown) => {
      vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
      onTestFinished(() => vi.useRealTimers());
      const streams = { stdin: new PassThrough(), stdout: sink(outIsTty), stderr: sink(errIsTty) };
      const finished = run(['-'], streams);
      streams.stdin.write('1\n2\n');
      await vi.waitUntil(() => streams.stdout.text === '1\n2\n');
      vi.advanceTimersByTime(200);
      streams.stdin.end();
      await finished;
      expect(streams.stderr.text.includes('2 chunks')).toBe(isShown);
    },
  );
});

describe('sources', () => {
  it('takes the format from the extension, before any .gz', async () => {
    expect(await chunkcat([file('a.JSONL', '1\n')])).toEqual(success('1'));
    expect(await chunkcat([file('a.log.gz', gzipSync('1\n'))])).toEqual(success('"1"'));
  });

  it('prefers the Content-Type, unless it says nothing', async () => {
    const { url } = await serve(({ url }, response) => {
      const type = url.includes('events') ? 'text/event-stream' : 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type }).end(url.includes('events') ? 'data: a\n\n' : gzipSync('1\n'));
    });
    expect((await chunkcat([`${url}/events.json`])).out).toContain('"data":"a"');
    expect(await chunkcat([`${url}/a.ndjson.gz?x=1`])).toEqual(success('1'));
  });

  const echo = async (request, response) => {
    const { method, headers } = request;
    const seen = [method, headers['x-key'], headers['content-type'], await text(request)];
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(seen));
  };

  it('sends -H, -X and -d as curl does', async () => {
    const { url } = await serve(echo);
    expect(await chunkcat([url, '-d', 'a=1', '-d', `@${file('body', 'b=2')}`])).toEqual(
      success('["POST",null,"application/x-www-form-urlencoded","a=1&b=2"]'),
    );
    const args = [url, '-X', 'PUT', '-H', 'X-Key: k', '-H', 'Content-Type: a/b', '-d', '@-'];
    expect(await chunkcat(args, '{}')).toEqual(success('["PUT","k","a/b","{}"]'));
  });

  it("follows a redirect, and keeps the user's headers from another origin", async () => {
    const { url: elsewhere } = await serve(echo);
    const { url } = await serve((request, response) => {
      const location = { '/near': '/echo', '/far': elsewhere, '/loop': '/loop' }[request.url];
      return location ? response.writeHead(302, { location }).end() : echo(request, response);
    });
    expect(await chunkcat([`${url}/near`, '-H', 'X-Key: k', '-d', 'a'])).toEqual(success('["GET","k",null,""]'));
    expect(await chunkcat([`${url}/far`, '-H', 'X-Key: k'])).toEqual(success('["GET",null,null,""]'));
    expect((await chunkcat([`${url}/loop`])).err).toContain('redirected more than');
  });
});

describe('faults', () => {
  it.each([
    [[], '1\n{"a', '1\n', /TRUNCATED: .*line 2/],
    [[], '1\n"\xe9"\n', '1\n', /legacy code page.*--charset/],
    [[], '1\0\n\0', '', /UTF-16; pass --charset/],
    [['--max-chunk-bytes', '2'], '1\n123\n', '1\n', /TOO_LARGE: .*--max-chunk-bytes/],
    [[], 'maxChunkBytes\n', '', /"maxChunkBytes".*: maxChunkBytes\n/],
    [['-f', 'parts'], '', '', /pass --boundary/],
    [['-f', 'frames'], '', '', /pass --length-prefix/],
    [['-f', 'json-array'], '{}', '', /pass --path/],
    [['-f', 'docker'], 'a plain line', '', /pass --format lines/],
    [[file('a.pdf', '')], '', '', /pass --format or --boundary/],
    [[file('cut.ndjson.gz', gzipSync('1\n').subarray(0, -4))], '', '1\n', /SOURCE: .*unexpected end/],
    [[folder], '', '', /is a directory/],
    [[join(folder, 'absent\x1b.json')], '', '', /no such file.*absent\\u001b/],
  ])('come after the good chunks, in one line: %#', async (args, input, out, message) => {
    const result = await chunkcat(args, input);
    expect(result).toEqual({ status: 1, out, err: expect.stringMatching(message) });
    expect(result.err).toMatch(/^chunkcat: [^\n]+\n$/);
  });

  it("include a bad status, with the server's words", async () => {
    const { url } = await serve((_, response) => response.writeHead(401).end('{\n"error": "bad key"}'));
    expect(await chunkcat([url])).toEqual({
      status: 1,
      out: '',
      err: expect.stringMatching(/status 401.*bad key"}\n$/),
    });
  });

  it('are reported and skipped with --skip-invalid', async () => {
    const result = await chunkcat(['--skip-invalid'], '1\nx\n2\n');
    expect(result).toEqual({ status: 0, out: '1\n2\n', err: expect.stringMatching(/skipped MALFORMED.*line 2/) });
  });

  it.each([
    '--nope',
    '-f xml',
    '--limit x',
    'a b',
    '--charset klingon',
    '-f lines --path a',
    '--length-prefix 9',
    '-d a',
    '-H nocolon http://127.0.0.1:1/',
  ])('in the arguments give status 2: %s', async (args) => {
    expect(await chunkcat(args.split(' '))).toEqual({
      status: 2,
      out: '',
      err: expect.stringMatching(/^chunkcat: [^\n]+\n$/),
    });
  });
});

describe('a wrong argument', () => {
  it.each([
    [['--chunk-type', 'json'], '--chunk-type must be a media type'],
    [['--content-type', 'json'], '--content-type must be a media type'],
    [['http://'], '"http://" is not a valid URL'],
    [['-X', 'a b', 'http://127.0.0.1:1/'], '-X needs a method'],
  ])('is named as it was typed: %j', async (args, message) => {
    expect(await chunkcat(args)).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
  });
});

describe('the program', () => {
  it('prints its help and version', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect((await promisify(execFile)(process.execPath, [BIN, '--version'])).stdout).toBe(`${version}\n`);
    expect((await chunkcat(['--help'])).out).toContain('--end-marker');
  });

  it('prints as chunks arrive, and ends quietly on a closed pipe', async () => {
    const { url } = await serve((_, response) => {
      const timer = setInterval(() => response.write('1\n'), 5);
      response.on('close', () => clearInterval(timer));
    });
    const child = spawn(process.execPath, [BIN, '-f', 'ndjson', url]);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });

  it('ends at --limit though its input stays open', async () => {
    const child = spawn(process.execPath, [BIN, '--limit', '1']);
    child.stdin.write('1\n2\n');
    expect(await Promise.all([text(child.stdout), once(child, 'exit')])).toEqual(['1\n', [0, null]]);
  });
});
