// As much of RESP2, the Redis protocol, as scripts need. The clients and parsers on npm are built on Node's sockets and
// Buffer, which a Worker has only under `nodejs_compat`.

const encodeUtf8 = (text: string) => new TextEncoder().encode(text);

export function encodeCommand(words: readonly string[]): Uint8Array {
  const bulk = (word: string) => `$${encodeUtf8(word).length}\r\n${word}\r\n`;
  return encodeUtf8(`*${words.length}\r\n${words.map(bulk).join('')}`);
}

const LINE_FEED = 0x0a;
const notRedis = () => new Error('The server does not speak the Redis protocol.');

export class ReplyReader {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  /** What is left of the latest packet. Each byte is searched and decoded once, however a reply is cut up. */
  #packet: Uint8Array = new Uint8Array();
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader();
  }

  /** Rejects with the text of an error reply. */
  async next(): Promise<unknown> {
    const line = await this.#line();
    const [type, rest] = [line[0], line.slice(1)];
    if (type === '+') return rest;
    if (type === '-') throw new Error(rest);
    if (!/^[:$*]-?\d+$/.test(line)) throw notRedis();

    const number = Number(rest);
    if (type === ':') return number;
    if (number < 0) return null;
    if (type === '$') return this.#bulk(number);
    const items: unknown[] = [];
    while (items.length < number) items.push(await this.next());
    return items;
  }

  async #line(): Promise<string> {
    let text = '';
    while (!this.#packet.includes(LINE_FEED)) text += await this.#finishPacket();
    text += this.#take(this.#packet.indexOf(LINE_FEED) + 1);
    if (!text.endsWith('\r\n')) throw notRedis();
    return text.slice(0, -2);
  }

  async #bulk(size: number): Promise<string> {
    let text = '';
    let missing = size;
    while (this.#packet.length < missing) {
      missing -= this.#packet.length;
      text += await this.#finishPacket();
    }
    text += this.#take(missing);
    if ((await this.#line()) !== '') throw notRedis();
    return text;
  }

  #take(size: number): string {
    const bytes = this.#packet.subarray(0, size);
    this.#packet = this.#packet.subarray(size);
    return this.#decoder.decode(bytes);
  }

  /** Returns the rest of this packet, and waits for the next. A character may go on in that one. */
  async #finishPacket(): Promise<string> {
    const text = this.#decoder.decode(this.#packet, { stream: true });
    const { done, value } = await this.#reader.read();
    if (done) throw new Error('Redis closed the connection.');
    this.#packet = value;
    return text;
  }
}
