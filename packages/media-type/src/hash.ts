/** Drawn at first use, so that nobody can prepare media types that collide as keys. */
let seed: number | undefined;

export function hashText(text: string): number {
  seed ??= (Math.random() * 2 ** 32) | 0;
  let hash = seed;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
