import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { chunkcat, file, folder, lacks, success } from '../../test/chunkcat.js';
import { listen } from '../../test/curl.js';

const read = (name) => readFileSync(join(folder, name), 'utf8');
const openssl = (words) => execFileSync('openssl', words.split(' '), { cwd: folder, stdio: 'pipe' });

/** Runs against a server that answers with the name in the client's certificate. `@name` stands for a file. */
async function request(words, host = '127.0.0.1', rejectUnauthorized = false) {
  const tls = { cert: read('server'), key: read('server.key'), ca: read('client'), requestCert: true };
  const server = createServer({ ...tls, rejectUnauthorized }, ({ socket }, response) => {
    response.end(JSON.stringify(socket.authorized ? socket.getPeerCertificate().subject.CN : 'nobody'));
  });
  const args = (words.match(/\S+/g) ?? []).map((word) => (word[0] === '@' ? join(folder, word.slice(1)) : word));
  return chunkcat([...args, `https://${(await listen(server)).replace('127.0.0.1', host)}`]);
}

describe.skipIf(lacks('openssl', 'version'))('the TLS flags', () => {
  beforeAll(() => {
    for (const name of ['server', 'client']) {
      const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
      openssl(`req -x509 ${key} -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1 -out ${name}`);
    }
    openssl('pkey -in client.key -aes128 -passout pass:a:b -out locked.key');
    file('both', read('client') + read('client.key'));
  });

  it.each([
    ['--cacert @server', 'nobody'],
    ['-k', 'nobody'],
    ['--cacert @server --cert @client --key @client.key', 'client'],
    ['--insecure -E @both', 'client'],
    ['-k --cert @client:a:b --key @locked.key', 'client'],
  ])('%s connect as %s', async (words, name) => {
    expect(await request(words)).toEqual(success(`"${name}"`));
  });

  it.each(['', '--cacert @client', '--cert @both'])('"%s" do not trust the server', async (words) => {
    expect(await request(words)).toEqual({ status: 1, out: '', err: expect.stringMatching(/self.signed/) });
  });

  it("check the server's name, except with -k", async () => {
    expect((await request('--cacert @server', 'localhost')).err).toMatch(/Hostname\/IP does not match/);
    expect(await request('-k', 'localhost')).toEqual(success('"nobody"'));
  });

  it('are not tried again with --retry, and a missing one is named', async () => {
    expect((await request('--retry 3')).err).toMatch(/^chunkcat: SOURCE: The request failed: self.signed[^\n]*\n$/);
    const { err } = await request('--retry 3 -k', '127.0.0.1', true);
    expect(err).toMatch(/^chunkcat: [^\n]*TLS failed: tlsv13 alert certificate required; check --cert\n$/);
  });

  it.each([
    ['--cacert @absent', '--cacert needs a file that can be read'],
    ['--cacert @server.key', '--cacert needs a certificate in PEM form'],
    ['--key @client.key', '--key needs --cert'],
    ['--cert @client', 'Without --key, --cert needs a private key'],
    ['--cert @client --key @server.key', 'key values mismatch'],
    ['--cert @client --key @locked.key', '--cert FILE:PASSWORD'],
  ])('%s are a mistake', async (words, message) => {
    expect(await request(words)).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
  });
});
