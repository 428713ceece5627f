/** Makes a request from the page. If it fails, the error's message is one that a user can be shown. */
export async function send(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error('The server could not be reached.', { cause });
  });
  if (response.ok) return response;
  // Our routes refuse a request in words for the user. Any other body, such as a proxy's page, is not for them.
  const isRefusal = response.status < 500 && response.headers.get('Content-Type')?.startsWith('text/plain');
  const reason = isRefusal ? await response.text().catch(() => '') : '';
  throw new Error(reason || `The server answered with status ${response.status}.`);
}
