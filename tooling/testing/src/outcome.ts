/** The chunks of an input, and the error that it ended with, if any. */
export async function outcomeOf<T>(input: AsyncIterable<T>): Promise<{ chunks: T[]; error?: unknown }> {
  const chunks: T[] = [];
  try {
    for await (const chunk of input) chunks.push(chunk);
    return { chunks };
  } catch (error) {
    return { chunks, error };
  }
}
