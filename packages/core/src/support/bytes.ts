/** Bytes that Fetch and WebCrypto take as they are. */
export type Bytes = Uint8Array<ArrayBuffer>;

const utf8 = new TextEncoder();
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Drops a byte-order mark, and throws on bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return strictUtf8.decode(bytes);
}

export function encodeUtf8(text: string): Bytes {
  return utf8.encode(text);
}

export function concatBytes(chunks: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Resolves to undefined, without reading on, once the stream passes `limit` bytes. */
export async function readStream(stream: ReadableStream<Uint8Array> | null, limit: number): Promise<Bytes | undefined> {
  if (!stream) return new Uint8Array();
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      // Not awaited: cancelling one branch of a cloned body settles only when the other is cancelled too.
      reader.cancel().catch(() => {});
      return undefined;
    }
    chunks.push(next.value);
  }
  return concatBytes(chunks);
}
