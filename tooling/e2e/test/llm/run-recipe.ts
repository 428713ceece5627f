import { execFile } from 'node:child_process';
import { serve } from '@x/testing';
import { recipe } from '../recipe.js';

/** Runs a program of docs/llm.md against a server that answers every request with `stream`. */
export async function runRecipe(heading, stream) {
  return runProgram(recipe('llm.md', heading, await serveStream(stream)));
}

export async function serveStream(stream) {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).end(stream),
  );
  return url;
}

export function runProgram(path) {
  return new Promise((resolve) => {
    // An empty environment, so that no real API key is sent.
    execFile(process.execPath, [path], { env: {} }, (failure, stdout, stderr) => {
      const lines = stdout.split('\n').filter(Boolean);
      // Node also prints the line of source that threw, which must not pass for the message.
      const error = failure ? (/^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr) : undefined;
      resolve({ lines, runs: lines.filter((line) => line.startsWith('Run ')), error });
    });
  });
}
