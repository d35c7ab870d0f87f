export type ProblemCode =
  /** The bytes are some other kind of file. */
  | 'not-spv'
  | 'password-needed'
  | 'wrong-password'
  /** The archive or one of its members is cut short, missing or corrupt. */
  | 'damaged'
  /** The file asks for more than a limit allows. */
  | 'limit'
  /** The content is sound, but this release cannot show it. */
  | 'unsupported'
  /** The caller passed a wrong option or argument. */
  | 'usage'
  /** A file could not be read or written. */
  | 'io'
  /** Nothing failed, but the user should know. */
  | 'notice';

/** Where in a file a problem lies, as far as that is known. */
export interface Place {
  /** The item, as the outline names it: `table "Coefficients"`. */
  readonly item?: string;
  readonly member?: string;
  /** A byte offset into the member. */
  readonly offset?: number;
  /** An XML element path inside the member. */
  readonly path?: string;
}

export interface Problem extends Place {
  readonly code: ProblemCode;
  /** The place and the cause in one line. It may quote the file, so escape it like any other text. */
  readonly message: string;
}

/** A problem that stops a call. It is the only exception that bad input causes. */
export class SpvError extends Error implements Problem {
  override readonly name = 'SpvError';
  readonly code: ProblemCode;
  readonly item?: string;
  readonly member?: string;
  readonly offset?: number;
  readonly path?: string;
  readonly #reason: string;

  constructor(code: ProblemCode, reason: string, place: Place = {}) {
    const { item, member, offset, path } = place;
    const where = [item, member, offset === undefined ? undefined : `offset ${offset}`, path].filter(Boolean);
    super(where.length > 0 ? `${where.join(', ')}: ${reason}` : reason);
    this.code = code;
    this.item = item;
    this.member = member;
    this.offset = offset;
    this.path = path;
    this.#reason = reason;
  }

  /** The same problem with more of its place known. What an inner layer knew wins. */
  within(place: Place): SpvError {
    return new SpvError(this.code, this.#reason, {
      item: this.item ?? place.item,
      member: this.member ?? place.member,
      offset: this.offset ?? place.offset,
      path: this.path ?? place.path,
    });
  }
}

/** Runs `work`, and adds `place` to any problem that it throws. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof SpvError ? error.within(place) : error;
  }
}

/** For a look at something whose problems are reported where it is used. */
export function unlessDamaged<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SpvError) return undefined;
    throw error;
  }
}
