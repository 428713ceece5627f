'use client';

import { type ChangeEvent, type ReactNode, useState } from 'react';
import { send } from '@/lib/send';
import {
  fileTooLarge,
  formatSize,
  MAX_FILE_BYTES,
  MAX_FILE_MB,
  MAX_FILES,
  TOO_MANY_FILES,
  type Upload,
} from '@/lib/uploads';

export function Uploader(): ReactNode {
  const [state, setState] = useState<{ isSending?: boolean; uploads?: Upload[]; failure?: string }>({});

  async function upload({ currentTarget: input }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = '';
    // The server checks these too. But a browser shows a refusal only once it has sent the whole body.
    const large = files.find(({ size }) => size > MAX_FILE_BYTES);
    if (large) return setState({ failure: fileTooLarge(large.name) });
    if (files.length > MAX_FILES) return setState({ failure: TOO_MANY_FILES });

    const body = new FormData();
    for (const file of files) body.append('file', file);
    setState({ isSending: true });
    try {
      setState({ uploads: await (await send('/api/upload', { method: 'POST', body })).json() });
    } catch (error) {
      setState({ failure: (error as Error).message });
    }
  }

  return (
    <section className="card" aria-label="Upload">
      <header>
        <h2>Upload</h2>
        <code>readForm</code>
      </header>
      <label className="picker">
        <input type="file" multiple disabled={state.isSending} onChange={upload} />
        <strong>{state.isSending ? 'Sending…' : 'Choose files'}</strong>
        <span className="hint">
          Up to {MAX_FILES} files, {MAX_FILE_MB} MB each
        </span>
      </label>
      {state.failure && <p role="alert">{state.failure}</p>}
      <ul className="rows">
        {state.uploads?.map(({ name, bytes, sha256 }) => (
          <li key={`${name} ${sha256}`}>
            <span>{name}</span>
            <span className="hint" title={`SHA-256: ${sha256}`}>
              {formatSize(bytes)} · {sha256.slice(0, 8)}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
