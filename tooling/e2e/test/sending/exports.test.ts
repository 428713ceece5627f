import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { bigIntJson, readJsonArray } from '@x/chunked-input';
import { startPostgres } from '@x/runtimes';
import { httpGet, outcomeOf } from '@x/testing';
import pg from 'pg';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { describeWith } from '../programs.js';
import { recipe } from '../recipe.js';

const FIRST_ID = 2n ** 62n;
const ROWS = { path: ['rows'], readers: [bigIntJson] };
const PATIENCE_MS = 30_000;

describeWith('postgres', () => {
  let admin;

  beforeAll(async () => {
    const postgres = await startPostgres();
    vi.stubEnv('DATABASE_URL', postgres.url);
    admin = new pg.Client(postgres.url);
    await admin.connect();
    // 2,500 rows are recent. The older ones are more than the sockets can hold.
    await admin.query(`
      CREATE TABLE orders (id bigint PRIMARY KEY, placed date, note text);
      INSERT INTO orders SELECT ${FIRST_ID} + n, '2026-06-01', 'recent' FROM generate_series(0, 2499) n;
      INSERT INTO orders SELECT n, '2020-01-01', repeat('x', 1500) FROM generate_series(1, 30000) n`);
    return () => admin.end().then(postgres.stop);
  }, 60_000);

  async function startGuide({ sendTimeoutMs = 60_000 } = {}) {
    const path = recipe('guides/exports.md', 'Export a table');
    writeFileSync(path, readFileSync(path, 'utf8').replace(/sendTimeoutMs: \w+/, `sendTimeoutMs: ${sendTimeoutMs}`));
    const { server, pool } = await import(path);
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(async () => {
      server.close().closeAllConnections();
      await pool.end();
      log.mockRestore();
    });
    const isReleased = () => vi.waitFor(() => expect(pool.totalCount - pool.idleCount).toBe(0), PATIENCE_MS);
    return { url: `http://127.0.0.1:${server.address().port}`, pool, isReleased };
  }

  it('the export is gzipped, has exact ids and a count, and gives its connection back', async () => {
    const { url, pool } = await startGuide();
    const response = await fetch(`${url}/?since=2026-01-01`);
    const onSibling = vi.fn();
    const rows = await readJsonArray(response, { ...ROWS, onSibling }).toArray();
    expect(rows.map(({ id }) => id)).toEqual(Array.from({ length: 2500 }, (_, n) => FIRST_ID + BigInt(n)));
    expect([response.headers.get('content-encoding'), onSibling.mock.calls[0][0]]).toEqual(['gzip', 2500]);
    expect([pool.totalCount, pool.idleCount]).toEqual([1, 1]);
  });

  it('a bad query gets an error status', async () => {
    const { url, isReleased } = await startGuide();
    expect((await fetch(`${url}/?since=soon`)).status).toBe(400);
    await isReleased();
  });

  it('the connection is released when the client leaves', async () => {
    const { url, pool, isReleased } = await startGuide();
    const response = await httpGet(url);
    expect(pool.totalCount - pool.idleCount).toBe(1);
    response.destroy();
    await isReleased();
  });

  it('the connection is released when the client stalls, and the client gets an error', async () => {
    const { url, isReleased } = await startGuide({ sendTimeoutMs: 300 });
    const response = await httpGet(url);
    await isReleased();
    expect((await outcomeOf(readJsonArray(response, ROWS))).error.code).toBe('SOURCE');
  });

  it('the client gets an error when the database drops the connection', async () => {
    const { url, isReleased } = await startGuide();
    const response = await httpGet(url);
    await admin.query(
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query LIKE 'SELECT * FROM orders%'",
    );
    expect((await outcomeOf(readJsonArray(response, ROWS))).error.code).toBe('SOURCE');
    await isReleased();
  });
});
