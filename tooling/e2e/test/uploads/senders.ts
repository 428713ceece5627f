// Each sender posts a form to a server, gives the status and the JSON of its answer, and leaves when `signal` aborts.
// A form is a list of fields: `[name, text]`, or `[name, paths]` for a file input. In a browser, `[name]` is a hidden input.
import { execFile } from 'node:child_process';
import { openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { Agent, fetch as fetchOfAgent } from 'undici6';
import { onTestFinished } from 'vitest';
import { fileOf } from './files.js';

/** curl's exit codes for a stream that was reset, and for one that was left open. */
const HTTP2_REFUSAL_ERRORS = [92, 18];
const MULTIPART_IN_UTF_8 = 'enctype=multipart/form-data accept-charset=utf-8';

export async function sendByCurl({ url, ca }, form, signal?, flags = []) {
  const quoted = (path) => `"${path.replace(/["\\]/g, '\\$&')}"`;
  const fields = form.flatMap(([name, value]) => {
    if (typeof value === 'string') return ['--form-string', `${name}=${value}`];
    if (value.length === 0) return ['-F', `${name}=@/dev/null;filename=""`];
    return value.flatMap((path) => ['-F', `${name}=@${quoted(path)}`]);
  });
  const trust = ca ? ['--cacert', fileOf('ca.pem', ca)] : [];
  const args = ['-q', '-sS', '--noproxy', '*', '-w', '\n%{http_code}', ...trust, ...flags, ...fields, url];
  // Over HTTP/2, curl 7 stops sending at a refusal and then exits with an error, though it has the status.
  const { stdout, stderr } = await promisify(execFile)('curl', args, { signal }).catch((error) => {
    if (ca && HTTP2_REFUSAL_ERRORS.includes(error.code)) return error;
    throw error;
  });
  const [json, status] = stdout.split('\n');
  if (status === '000') throw new Error(stderr);
  return { status: Number(status), json: json && JSON.parse(json) };
}

export async function sendByFetch({ url, ca }, form, signal?) {
  const body = new FormData();
  for (const [name, value] of form) {
    if (typeof value === 'string') body.append(name, value);
    else if (value.length === 0) body.append(name, new File([], ''));
    else for (const path of value) body.append(name, await openAsBlob(path), basename(path));
  }
  const dispatcher = ca && new Agent({ allowH2: true, connect: { ca } });
  onTestFinished(() => dispatcher?.destroy());
  // Node 26's own `fetch` cannot use an agent of undici 6.
  const response = await (ca ? fetchOfAgent : fetch)(url, { method: 'POST', body, signal, dispatcher });
  return { status: response.status, json: await response.json() };
}

export async function sendByBrowser(browser, { url, ca }, form, signal?, attributes = MULTIPART_IN_UTF_8) {
  const page = await browser.newPage({ ignoreHTTPSErrors: ca !== undefined });
  onTestFinished(() => page.close());
  signal?.addEventListener('abort', () => page.close());
  const inputs = form.map(([, value]) => {
    if (value === undefined) return '<input type=hidden>';
    return typeof value === 'string' ? '<textarea></textarea>' : '<input type=file multiple>';
  });
  await page.setContent(`<form method=post ${attributes} action="${url}">${inputs.join('')}</form>`);
  for (const [i, [name, value]] of form.entries()) {
    const input = page.locator('form > *').nth(i);
    await input.evaluate((element, name) => element.setAttribute('name', name), name);
    if (value !== undefined) await (typeof value === 'string' ? input.fill(value) : input.setInputFiles(value));
  }
  const [response] = await Promise.all([page.waitForNavigation(), page.evaluate('document.forms[0].submit()')]);
  return { status: response.status(), json: JSON.parse(await page.textContent('pre')) };
}
