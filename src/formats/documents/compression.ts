import { InputError } from '../../engine/inputError';
import { LIMITS } from '../../engine/limits';

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
}

/** Gzip ends in a checksum, so a cut or changed copy never reads as something else. */
export async function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(
    await new Response(streamOf(bytes).pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
  );
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export async function gunzipText(bytes: Uint8Array): Promise<string> {
  const reader = streamOf(bytes).pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError('it is cut short or damaged.');
    });
    if (done) return new Blob(chunks).text();
    if ((size += value.length) > LIMITS.unzippedBytes) {
      await reader.cancel();
      throw new InputError(`it is over the limit of ${LIMITS.unzippedBytes / 2 ** 20} MB unzipped.`);
    }
    chunks.push(value);
  }
}
