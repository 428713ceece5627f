import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { startPostgres } from '@x/runtimes';
import { serve } from '@x/testing';
import express from 'express';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { describeWith } from '../programs.js';
import { scratchModule } from '../recipe.js';
import { cuttingProxy } from './cutting-proxy.js';

const GUIDE = new URL('../../../../docs/guides/load-an-export.md', import.meta.url);
const LINES = 60_000;
const isBad = (line) => line % 7000 === 0;

describeWith('postgres', () => {
  it.each([
    ['compressed', gzipSync],
    ['plain', (text) => text],
  ])(
    "loads a %s export once with the guide's program, though that is killed",
    { timeout: 180_000 },
    async (_, pack) => {
      const postgres = await startPostgres();
      const db = new pg.Client(postgres.url);
      onTestFinished(() => db.end().finally(() => postgres.stop()));
      await db.connect();

      const app = express();
      const proxy = await cuttingProxy((await serve(app)).url, (n) => (n % 2 ? Infinity : 100_000));
      const code = /^```ts\n(.*?)^```/ms.exec(readFileSync(GUIDE, 'utf8'))[1];
      const program = scratchModule(code.replace('https://example.com', proxy.url));
      const cwd = dirname(program);
      const numbers = Array.from({ length: LINES }, (_, i) => i + 1);
      const rowOn = (line) => JSON.stringify({ id: isBad(line) ? 'bad' : line, name: `Zoë ${Math.sin(line)}` });
      writeFileSync(join(cwd, 'export.ndjson.gz'), pack(numbers.map((line) => `${rowOn(line)}\r\n`).join('')));
      app.use(express.static(cwd, { setHeaders: (response) => response.setHeader('ETag', '"1"') }));

      const count = async () => (await db.query('SELECT count(*)::int AS n FROM customers')).rows[0].n;
      const run = () => {
        const child = spawn(process.execPath, [program], { cwd, env: { ...process.env, DATABASE_URL: postgres.url } });
        onTestFinished(() => void child.kill('SIGKILL'));
        return child;
      };
      for (const delayMs of [0, 15]) {
        const child = run();
        const exited = once(child, 'exit');
        expect(String(await once(child.stderr, 'data'))).toMatch(/^\r\d+ of \d+ bytes/);
        setTimeout(() => child.kill('SIGKILL'), delayMs);
        expect(await exited).toEqual([null, 'SIGKILL']);
      }
      expect(await count()).toBeGreaterThanOrEqual(10_000);
      expect(await count()).toBeLessThan(55_000);
      // The second of these finds the load finished.
      for (let i = 0; i < 2; i++) expect(await once(run(), 'exit')).toEqual([0, null]);

      const { rows } = await db.query('SELECT id::int FROM customers ORDER BY id');
      expect(rows.map(({ id }) => id)).toEqual(numbers.filter((line) => !isBad(line)));
      const rejected = new Set(readFileSync(join(cwd, 'rejected.txt'), 'utf8').trimEnd().split('\n'));
      expect([...rejected]).toEqual(numbers.filter(isBad).map((line) => `${line}\t${rowOn(line)}`));
    },
  );
});
