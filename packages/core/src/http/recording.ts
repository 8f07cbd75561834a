import type { Recorder } from '../ledger/recorder.js';
import { type Answer, type HeaderList, headerIn } from '../model/answer.js';
import { concatBytes } from '../support/bytes.js';
import { decodeContent } from './codings.js';
import { hasIntegrityHeaders } from './integrity.js';

/** Collects a handler's answer as it goes out, up to the size that can be stored. */
export class Recording {
  /** Resolves once the answer has been saved or abandoned. */
  readonly finished: Promise<unknown>;

  readonly #recorder: Recorder;
  readonly #status: number;
  readonly #headers: HeaderList;
  readonly #declaredSize: number;
  readonly #chunks: Uint8Array[] = [];
  #size = 0;
  #finish: (saved: Promise<unknown>) => void = () => {};
  #saved: Promise<unknown> | undefined;

  /** Headers that were set before the guard ran belong to outer middleware, which sets them for a retry too. */
  constructor(recorder: Recorder, status: number, headers: HeaderList, outerHeaders: HeaderList) {
    const isOuter = ([name, value]: HeaderList[number]) =>
      name !== 'content-type' && outerHeaders.some((outer) => outer[0] === name && outer[1] === value);
    this.#recorder = recorder;
    this.#status = status;
    this.#headers = headers.filter((header) => !isOuter(header));
    this.#declaredSize = Number(headerIn(headers, 'content-length'));
    this.finished = new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  /** The client would take what has been added for the whole answer, without waiting for the end. */
  get looksComplete(): boolean {
    return this.#size >= this.#declaredSize;
  }

  get isOversize(): boolean {
    return this.#size > this.#recorder.maxBytes;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    // A copy, since a writer may fill its buffer again.
    if (!this.isOversize) this.#chunks.push(new Uint8Array(chunk));
  }

  save(): Promise<unknown> {
    this.#saved ??= this.#answer().then((answer) => this.#recorder.save(answer));
    this.#finish(this.#saved);
    return this.#saved;
  }

  abandon(): Promise<unknown> {
    this.#finish(this.#recorder.abandon());
    return this.finished;
  }

  /** Stored without compression, which a retry may not accept, unless a digest or signature is over those bytes. */
  async #answer(): Promise<Answer | Pick<Answer, 'status'>> {
    const status = this.#status;
    if (this.isOversize) return { status };
    const sent = concatBytes(this.#chunks);
    if (hasIntegrityHeaders(this.#headers)) return { status, headers: this.#headers, body: sent };
    try {
      const body = await decodeContent(sent, headerIn(this.#headers, 'content-encoding'), this.#recorder.maxBytes);
      return body
        ? { status, headers: this.#headers.filter(([name]) => name !== 'content-encoding'), body }
        : { status };
    } catch {
      return { status, headers: this.#headers, body: sent };
    }
  }
}
