import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** What one of our scripts prints, when a Node runs it in a process of its own. */
export function runScript(node: string, script: string, ...args: string[]): string {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return execFileSync(node, ['--expose-gc', path, ...args], { encoding: 'utf8' }).trim();
}
