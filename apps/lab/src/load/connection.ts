import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

/** The status of a request whose connection ended before its answer. */
const NO_ANSWER = 0;

const ANSWER_WITHIN_MS = 60_000;
const readBuffer = Buffer.allocUnsafe(64 * 1024);

/**
 * One keep-alive connection, with one request at a time. The generator shares its cores with what it measures, and
 * an HTTP client costs about as much as the server. This reads only an answer's status and where it ends.
 */
export class Connection {
  readonly #socket: Socket;
  #received = '';
  #onAnswer: ((status: number) => void) | undefined;

  private constructor(port: number) {
    const onread = { buffer: readBuffer, callback: (length: number) => this.#read(length) };
    this.#socket = connect({ host: '127.0.0.1', port, noDelay: true, onread });
    this.#socket.on('error', () => {}).on('close', () => this.#finish(NO_ANSWER));
    this.#socket.setTimeout(ANSWER_WITHIN_MS, () => this.#onAnswer && this.close());
  }

  static async open(port: number): Promise<Connection> {
    const connection = new Connection(port);
    await once(connection.#socket, 'connect');
    return connection;
  }

  send(request: Buffer, onAnswer: (status: number) => void): void {
    this.#onAnswer = onAnswer;
    if (this.#socket.destroyed) setImmediate(() => this.#finish(NO_ANSWER));
    else this.#socket.write(request);
  }

  ask(request: Buffer): Promise<number> {
    return new Promise((resolve) => this.send(request, resolve));
  }

  close(): void {
    this.#socket.destroy();
  }

  #read(length: number): boolean {
    this.#received += readBuffer.toString('latin1', 0, length);
    if (isWhole(this.#received)) this.#finish(Number(this.#received.slice(9, 12)));
    return true;
  }

  #finish(status: number): void {
    const onAnswer = this.#onAnswer;
    this.#received = '';
    this.#onAnswer = undefined;
    onAnswer?.(status);
  }
}

function isWhole(answer: string): boolean {
  const headEnd = answer.indexOf('\r\n\r\n');
  if (headEnd < 0) return false;
  const length = /\r\ncontent-length: (\d+)/i.exec(answer)?.[1];
  return length === undefined ? answer.endsWith('\r\n0\r\n\r\n') : answer.length >= headEnd + 4 + Number(length);
}

/** Opens `count` connections, to each port in turn, for as long as `use` takes. */
export async function withConnections<Result>(
  ports: readonly number[],
  count: number,
  use: (connections: Connection[]) => Promise<Result>,
): Promise<Result> {
  const connections: Connection[] = [];
  try {
    while (connections.length < count) {
      connections.push(await Connection.open(ports[connections.length % ports.length] as number));
    }
    return await use([...connections]);
  } finally {
    for (const connection of connections) connection.close();
  }
}
