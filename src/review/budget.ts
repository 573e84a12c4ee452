export interface Limit {
  most: number;
  unit: 'characters' | 'bytes';
}

/** Hands out the room in a text of limited size, in whole blocks, so that what is kept stays well-formed. */
export class Budget {
  readonly #unit: Limit['unit'];
  #left: number;

  /** `reserved` is kept back for the note on what was left out. */
  constructor(limit: Limit | undefined, reserved = 1000) {
    this.#unit = limit?.unit ?? 'characters';
    this.#left = (limit?.most ?? Number.POSITIVE_INFINITY) - reserved;
  }

  /** The blocks that fit. One that is too large does not keep smaller ones after it out. */
  take(blocks: readonly string[]): string[] {
    return blocks.filter((block) => {
      const size = (this.#unit === 'bytes' ? Buffer.byteLength(block) : block.length) + 2;
      if (size > this.#left) return false;
      this.#left -= size;
      return true;
    });
  }
}
