import { checkLimit, type Limits } from '../lib/model/limits.js';
import { SpvError } from '../lib/model/problem.js';

/** A position in bytes being read. Nothing is read past `end`. */
export class Cursor {
  readonly view: DataView;
  offset = 0;
  end: number;
  readonly #buffer: ArrayBufferLike;
  readonly #start: number;
  #depth = 0;
  #records = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly limits: Limits,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.end = bytes.length;
    this.#buffer = bytes.buffer;
    this.#start = bytes.byteOffset;
  }

  get left(): number {
    return this.end - this.offset;
  }

  /** The byte `ahead` places on, or -1 past the end. */
  peek(ahead = 0): number {
    const at = this.offset + ahead;
    return at < this.end ? this.bytes[at]! : -1;
  }

  /** Steps over `count` bytes and returns where they start. */
  advance(count: number): number {
    const { offset } = this;
    if (offset + count > this.end) this.fail(`cut short: ${count} bytes are needed and ${this.left} are left`);
    this.offset = offset + count;
    return offset;
  }

  take(count: number): Uint8Array {
    // `subarray` would look up the array's constructor for every string.
    return new Uint8Array(this.#buffer, this.#start + this.advance(count), count);
  }

  /** A record of two bytes may take fifty in memory, so the member's size is not bound enough. */
  countRecords(count: number): void {
    checkLimit(this.limits, 'records', (this.#records += count), 'records in the member');
  }

  /** Steps over these bytes if they come next. */
  skip(expected: Uint8Array): boolean {
    const { bytes, offset } = this;
    if (expected.length > this.left) return false;
    for (let i = 0; i < expected.length; i++) if (bytes[offset + i] !== expected[i]) return false;
    this.offset += expected.length;
    return true;
  }

  enter(): void {
    checkLimit(this.limits, 'nesting', ++this.#depth, 'levels of nested values or categories');
  }

  leave(): void {
    this.#depth--;
  }

  fail(reason: string, offset = this.offset): never {
    throw new SpvError('damaged', reason, { offset });
  }
}

/** A growing buffer of bytes being written. */
export class Writer {
  #bytes = new Uint8Array(1024);
  view = new DataView(this.#bytes.buffer);
  length = 0;

  /** Makes room for `count` zero bytes and returns where they start. It may replace `view`. */
  reserve(count: number): number {
    if (this.length + count > this.#bytes.length) {
      const grown = new Uint8Array(2 * (this.length + count));
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    this.length += count;
    return this.length - count;
  }

  put(bytes: ArrayLike<number>): void {
    const at = this.reserve(bytes.length);
    this.#bytes.set(bytes, at);
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.length);
  }
}
