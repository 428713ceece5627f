import { createHash } from 'node:crypto';
import { ChunkedInputError, readForm, type StreamedPart } from '@x/chunked-input';
import { FEED, getStreams } from '@/lib/streams';
import { fileTooLarge, MAX_FILE_BYTES, MAX_FILES, TOO_MANY_FILES, type Upload } from '@/lib/uploads';

/** Measures a file as it arrives, and keeps none of it. A real app would write it to a disk or a bucket here. */
async function measure(part: StreamedPart): Promise<Upload> {
  const hash = createHash('sha256');
  let bytes = 0;
  for await (const piece of part) {
    hash.update(piece);
    bytes += piece.length;
  }
  return { name: part.filename ?? 'unnamed', bytes, sha256: hash.digest('hex') };
}

export async function POST(request: Request): Promise<Response> {
  /** The name of the file that has begun and not ended. */
  let unfinished: string | undefined;
  try {
    const { files } = await readForm(request, {
      async saveFile(part) {
        unfinished = part.filename ?? 'unnamed';
        const upload = await measure(part);
        unfinished = undefined;
        return upload;
      },
      maxPartBytes: MAX_FILE_BYTES,
      maxParts: MAX_FILES,
      maxTotalFieldBytes: 10_000,
    });
    const uploads = files.get('file') ?? [];
    const { channels } = getStreams();
    for (const { name, bytes } of uploads) await channels.publish(FEED, { event: 'upload', data: { name, bytes } });
    return Response.json(uploads);
  } catch (error) {
    if (!(error instanceof ChunkedInputError)) throw error;
    if (error.code !== 'TOO_LARGE') return new Response('The upload did not arrive as a whole form.', { status: 400 });
    const reason =
      unfinished === undefined ? `The form has too much in it. ${TOO_MANY_FILES}` : fileTooLarge(unfinished);
    return new Response(reason, { status: 413 });
  }
}
