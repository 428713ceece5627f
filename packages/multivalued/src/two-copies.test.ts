import { expect, test, vi } from 'vitest';

async function loadCopy() {
  vi.resetModules();
  return { ...(await import('./index.js')), ...(await import('@x/hashmap-core')) };
}

const ours = await loadCopy();
const theirs = await loadCopy();

test('the two copies are separate, and so are their hash maps', () => {
  expect(new theirs.HeaderMap()).not.toBeInstanceOf(ours.AbstractMultivaluedMap);
  expect(theirs.KeyComparatorHashMap).not.toBe(ours.KeyComparatorHashMap);
});

test.each(['HeaderMap', 'MultivaluedHashMap'])("a %s equals, copies and hashes as the other copy's does", (name) => {
  const [a, b] = [ours, theirs].map(
    (copy) =>
      new copy[name]([
        ['Vary', 'a'],
        ['Vary', 'b'],
      ]),
  );
  expect([a.equals(b), a.equalsIgnoreValueOrder(b), a.hashCode()]).toEqual([true, true, b.hashCode()]);
  expect(new ours[name](b).toJSON()).toEqual([['Vary', ['a', 'b']]]);
  expect(ours.readonlyView(b).getFirst('Vary')).toBe('a');
  expect(new ours.MultivaluedHashMap([['key', a]]).removeValue('key', b)).toBe(true);
});

test("a copy of the other copy's headers still ignores case", () => {
  expect(new ours.MultivaluedHashMap(new theirs.HeaderMap({ Vary: 'a' })).getFirst('VARY')).toBe('a');
});

test("toFormData keeps a file that is no instance of this realm's Blob", () => {
  const file = new File(['hello'], 'a.txt');
  // Node loads FormData on first use, and it then keeps the global Blob. So it must be loaded before that is replaced.
  new FormData();
  // As in an iframe, or under jsdom, the global class is not the one that made the file.
  vi.stubGlobal('Blob', class {});
  try {
    expect(new ours.MultivaluedHashMap([['file', file]]).toFormData().get('file').name).toBe('a.txt');
  } finally {
    vi.unstubAllGlobals();
  }
});
