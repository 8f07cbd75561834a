// As much of RESP2, the Redis protocol, as scripts need. The clients and parsers on npm are built on Node's sockets and
// Buffer, which a Worker has only under `nodejs_compat`.

const encodeUtf8 = (text: string) => new TextEncoder().encode(text);

export function encodeCommand(words: readonly string[]): Uint8Array {
  const bulk = (word: string) => `$${encodeUtf8(word).length}\r\n${word}\r\n`;
  return encodeUtf8(`*${words.length}\r\n${words.map(bulk).join('')}`);
}

const LINE_FEED = 0x0a;

export class ReplyReader {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #buffer = new Uint8Array();

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader();
  }

  /** Rejects with the text of an error reply. */
  async next(): Promise<unknown> {
    while (!this.#buffer.includes(LINE_FEED)) await this.#fill();
    const line = await this.#take(this.#buffer.indexOf(LINE_FEED) - 1);
    const [type, rest] = [line[0], line.slice(1)];
    if (type === '+') return rest;
    if (type === ':') return Number(rest);
    if (type === '-') throw new Error(rest);
    if (type !== '$' && type !== '*') throw new Error('The server does not speak the Redis protocol.');

    const size = Number(rest);
    if (size < 0) return null;
    if (type === '$') return this.#take(size);
    const items: unknown[] = [];
    while (items.length < size) items.push(await this.next());
    return items;
  }

  /** Takes `size` bytes, and the line break after them. */
  async #take(size: number): Promise<string> {
    while (this.#buffer.length < size + 2) await this.#fill();
    const text = new TextDecoder().decode(this.#buffer.subarray(0, size));
    this.#buffer = this.#buffer.subarray(size + 2);
    return text;
  }

  async #fill(): Promise<void> {
    const { done, value } = await this.#reader.read();
    if (done) throw new Error('Redis closed the connection.');
    const joined = new Uint8Array(this.#buffer.length + value.length);
    joined.set(this.#buffer);
    joined.set(value, this.#buffer.length);
    this.#buffer = joined;
  }
}
