import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { BIN, chunkcat, file, folder, sink, success } from '../test/chunkcat.js';
import { run } from './run.js';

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
    ['--flush-last-event', 'data: a\n', ['{"event":"message","id":"","data":"a"}']],
    [
      '--skip-event a --skip-event b',
      'event: a\ndata:\n\nevent: b\ndata:\n\ndata: c\n\n',
      ['{"event":"message","id":"","data":"c"}'],
    ],
    [
      '--content-type multipart/form-data;boundary=b',
      '--b\r\nContent-Disposition: form-data; name="\xc3\xa9"; filename="a/%22b"\r\n\r\nc\r\n--b--',
      [
        `{"headers":{"Content-Disposition":"form-data; name=\\"é\\"; filename=\\"a/%22b\\""},"mediaType":"text/plain","name":"é","filename":"\\"b","data":"c"}`,
      ],
    ],
    ['-flines -n1', 'a\nb\n', ['"a"']],
    ['-fsse -sSLN --', 'data: a\n\n', ['{"event":"message","id":"","data":"a"}']],
    ['--format=lines --end-marker=a=b', 'a\na=b\n', ['"a"']],
    ['--limit 2', '1\n2\n{\n', ['1', '2']],
    ['--limit 0', '1\n', []],
  ])('of chunkcat %s', async (args, input, lines) => {
    expect(await chunkcat(args.split(' ').filter(Boolean), input)).toEqual(success(...lines));
  });

  it.each([
    ['', 'mixed', false],
    ['--trust-content-length', 'mixed', true],
    ['', 'x-mixed-replace', true],
    ['--no-trust-content-length', 'x-mixed-replace', false],
  ])('with "%s" has a part of multipart/%s before its boundary: %s', async (flag, subtype, isPrinted) => {
    const args = [flag, '--content-type', `multipart/${subtype}; boundary=b`].filter(Boolean);
    const { out } = await chunkcat(args, '--b\r\nContent-Length: 1\r\n\r\na');
    expect(out.includes('"data"')).toBe(isPrinted);
  });

  it('escapes what a terminal would obey', async () => {
    expect(await chunkcat(['-f', 'lines'], '\x1b[2J\xc2\x9b\n')).toEqual(success('"\\u001b[2J\\u009b"'));
  });

  it('waits for a slow reader before it takes more input', async () => {
    const line = `"${'x'.repeat(997)}"\n`;
    let taken = 0;
    function* lines() {
      for (; taken < 5000; taken++) yield line;
    }
    const stdout = new PassThrough();
    const finished = run([], { stdin: Readable.from(lines(), { objectMode: false }), stdout, stderr: sink(), env: {} });
    await once(stdout, 'readable');
    // A run with a fast reader gets through as much input in the meantime.
    expect((await chunkcat([], Array(5000).fill(line))).out).toHaveLength(5_000_000);
    expect(taken).toBeLessThan(1000);
    const [written] = await Promise.all([text(stdout), finished.then(() => stdout.end())]);
    expect(written).toHaveLength(5_000_000);
  });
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

  it('reads several in order, each in its own format, with one limit for all', async () => {
    const { url } = await serve((_, response) => response.end('data: d\n\n'));
    const targets = [file('a.ndjson', '1'), '-', file('b.txt.gz', gzipSync('3\n')), url];
    expect(await chunkcat(targets, '2\n')).toEqual(success('1', '2', '"3"', '{"event":"message","id":"","data":"d"}'));
    expect(await chunkcat(['-n', '2', ...targets.slice(0, 2), 'absent'], '2\n3\n')).toEqual(success('1', '2'));
  });

  it('names the one of several that has a fault, and stops there', async () => {
    const [good, bad] = [file('good.ndjson', '1\n'), file('bad.ndjson', '2\nx\n')];
    const err = expect.stringContaining(`chunkcat: ${bad}: MALFORMED`);
    expect(await chunkcat([good, bad, good])).toEqual({ status: 1, out: '1\n2\n', err });
    expect((await chunkcat(['--skip-invalid', good, bad])).err).toContain(`${bad}: skipped MALFORMED`);
  });

  it.each([200, 204])('ends quietly on an empty body with status %i', async (status) => {
    const { url } = await serve((_, response) => response.writeHead(status).end());
    expect(await chunkcat([status === 204 ? url : `${url}/a.ndjson`])).toEqual(success());
  });

  it('shows the reader the headers of a response, which may hold the outcome', async () => {
    const headers = { 'Content-Type': 'application/grpc-web', 'grpc-status': '5', 'grpc-message': 'gone' };
    const { url } = await serve((_, response) => response.writeHead(200, headers).end());
    expect((await chunkcat([url])).err).toMatch(/REMOTE: .*gone/);
  });

  it('says that a connection broke before the format was known', async () => {
    const { url } = await serve((_, response) => response.write('da', () => response.destroy()));
    expect((await chunkcat([url])).err).toBe('chunkcat: SOURCE: The source failed: aborted\n');
  });

  it('says once that a connection broke, after the good chunks', async () => {
    const { url } = await serve((_, response) => response.write('1\n2', () => response.destroy()));
    const err = expect.stringMatching(/^chunkcat: SOURCE: The source failed: aborted \(line 2\)\n$/);
    expect(await chunkcat([url])).toEqual({ status: 1, out: '1\n', err });
  });
});

describe('JSON lines that are served as text/plain', () => {
  async function read(body, isTTY, ...args) {
    const { url } = await serve((_, response) => response.setHeader('Content-Type', 'text/plain').end(body));
    const streams = { stdin: new PassThrough(), stdout: sink(), stderr: Object.assign(sink(), { isTTY }), env: {} };
    await run([...args, url], streams);
    return [streams.stdout.text, streams.stderr.text];
  }

  it('are strings, with one hint on a terminal', async () => {
    const hint = expect.stringMatching(/^chunkcat: hint: .*--format ndjson\n$/);
    expect(await read('{}\n{}\n', true)).toEqual(['"{}"\n"{}"\n', hint]);
  });

  it.each([
    ['{}\n', false],
    ['{}\n', true, '-s'],
    ['{}\n', true, '-flines'],
    ['[info] up\n', true],
    ['1\n', true],
  ])('get no hint: %j %j %s', async (...args) => {
    expect((await read(...args))[1]).toBe('');
  });
});

describe('faults', () => {
  it.each([
    [[], '1\n{"a', '1\n', /TRUNCATED: .*line 2/],
    [[], '1\n"\xe9"\n', '1\n', /legacy code page.*--charset/],
    [[], '1\0\n\0', '', /UTF-16; pass --charset/],
    [['--max-chunk-bytes', '2'], '1\n123\n', '1\n', /TOO_LARGE: .*--max-chunk-bytes/],
    [['--max-bytes', '5'], '1\n2\n3\n', '1\n2\n', /TOO_LARGE: .*--max-bytes, which is 5/],
    [['--max-bytes', '100'], gzipSync(`1\n${' '.repeat(5000)}`), '1\n', /TOO_LARGE: .*--max-bytes/],
    [[], 'maxChunkBytes\n', '', /"maxChunkBytes".*: maxChunkBytes\n/],
    [['-f', 'parts'], '', '', /pass --boundary/],
    [['-f', 'parts', '--content-type', 'text/plain'], '', '', /text\/plain.*pass --boundary/],
    [['-f', 'parts', '--content-type', 'multipart/mixed'], '', '', /names no boundary/],
    [['-f', 'events'], '{"a":1}\n', '', /pass --format ndjson/],
    [['-f', 'json-array'], 'data: a\n\n', '', /pass --format events/],
    [['-f', 'ndjson'], '--a\r\n', '', /pass --boundary/],
    [['-f', 'ndjson'], '{\n}\n', '', /pass --format json\b/],
    [['-f', 'ndjson'], '\x1e1\n', '', /pass --format json-seq/],
    [['-f', 'frames'], '', '', /pass --length-prefix/],
    [['-f', 'json-array'], '{}', '', /pass --path/],
    [['-f', 'json-array'], '[][]', '', /pass --format ndjson or --format json/],
    [['-f', 'json-seq'], '{}\n', '', /pass --format ndjson/],
    [[], 'data: a\n', '', /pass --flush-last-event/],
    [['-f', 'ndjson'], 'data: a\n\n', '', /pass --format events/],
    [['-f', 'ndjson'], '[\n1]\n', '', /pass --format json-array/],
    [[], '1\n\0\0\n', '1\n', /NUL.*--skip-invalid/],
    [['-f', 'docker'], 'a plain line', '', /pass --format lines/],
    [[file('a.pdf', '')], '', '', /pass --format or --boundary/],
    [[file('cut.ndjson.gz', gzipSync('1\n').subarray(0, -4))], '', '1\n', /SOURCE: .*unexpected end/],
    [[join(folder, 'a\u2066\u2069\u202e')], '', '', /a\\u2066\\u2069\\u202e/],
    [[folder], '', '', /is a directory/],
    [[join(folder, 'absent\x1b.json')], '', '', /no such file.*absent\\u001b/],
  ])('come after the good chunks, in one line: %#', async (args, input, out, message) => {
    const result = await chunkcat(args, input);
    expect(result).toEqual({ status: 1, out, err: expect.stringMatching(message) });
    expect(result.err).toMatch(/^chunkcat: [^\n]+\n$/);
    expect(result.err).not.toMatch(/\bread[A-Z]|contentType|chunkType|onInvalid|flushLastEvent/);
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
});

describe('a wrong argument', () => {
  it.each([
    ['--nope', 'no flag --nope'],
    ['-sv URL', 'no flag -v'],
    ['-fdokcer URL', '"dokcer" is not one of'],
    ['-m 1s URL', '--max-time needs a number of seconds'],
    ['--idle-timeout-ms 0 URL', '--idle-timeout-ms must'],
    ['--cacert a', '--cacert needs an http or https URL'],
    ['URL --limit', '--limit needs a value'],
    ['--silent=yes', '--silent takes no value'],
    ['-f xml URL', '"xml" is not one of'],
    ['--limit x', '--limit needs a whole number'],
    ['--charset klingon URL', 'klingon'],
    ['-f lines --path a', '--path does not go with lines'],
    ['--length-prefix 9 URL', '--length-prefix needs 1 to 8'],
    ['--chunk-type json URL', '--chunk-type must be a media type'],
    ['--content-type json URL', '--content-type must be a media type'],
    ['-d a', '--data needs an http or https URL'],
    ['http://', '"http://" is not a valid URL'],
    ['--url file:///a', '--url needs an http or https URL'],
    ['-X a,b URL', '-X needs a method'],
    ['-H nocolon URL', '-H needs "Name: value"'],
    ['-H a:b\r\nc:d URL', 'Invalid character in header'],
    ['-u name URL', '-u needs NAME:PASSWORD'],
    ['--unix-socket= URL', '--unix-socket needs a path'],
    ['-H @- -d @- URL', 'Standard input can be read only once'],
    ['- -', 'Standard input can be read only once'],
    ['--follow', '--follow needs an http or https URL'],
    ['--follow URL URL', '--follow needs one URL'],
    ['--follow -f ndjson URL', '--follow does not go with ndjson'],
    ['--follow --flush-last-event URL', 'does not go with --follow'],
    ['--follow --last-event-id a\nb URL', '--last-event-id must not'],
    ['--follow --idle-timeout-ms 0 URL', '--idle-timeout-ms must'],
    ['-f aws-events --skip-event a URL', '--skip-event does not go with aws-events'],
    ['-f lines --trust-content-length URL', '--trust-content-length does not go with lines'],
    ['--retry-ms 1 URL', '--retry-ms needs --follow or --retry'],
    ['--retry 1', '--retry needs an http or https URL'],
    ['--retry 1 --follow URL', '--retry does not go with --follow'],
    ['--retry 1 --max-retries 1 URL', '--max-retries needs --follow'],
    ['--retry 1 -H Range:bytes=0-1 URL', '--retry does not go with a Range header'],
  ])('gives status 2 and one line, before any request: %j', async (args, message) => {
    const handler = vi.fn((_, response) => response.end());
    const { url } = await serve(handler);
    const result = await chunkcat(args.replaceAll('URL', url).split(' '));
    expect(result).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
    expect(result.err).toMatch(/^chunkcat: [^\n]+\n$/);
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('the program', () => {
  it('prints its help and version', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect((await promisify(execFile)(process.execPath, [BIN, '--version'])).stdout).toBe(`${version}\n`);
    const help = (await chunkcat(['--help'])).out;
    expect(help).toContain('--end-marker');
    expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
  });

  it('prints as chunks arrive, and ends quietly on a closed pipe', async () => {
    const { url } = await serve((_, response) => {
      const timer = setInterval(() => response.write('1\n'), 5);
      response.on('close', () => clearInterval(timer));
    });
    const child = spawn(process.execPath, [BIN, '-f', 'ndjson', url], { env: {} });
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
