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

  get left(): number {
    return this.#left;
  }

  fits(block: string): boolean {
    return this.#sizeOf(block) <= this.#left;
  }

  /** Keeps room back for a later part, until the returned function is called. */
  hold(size: number): () => void {
    this.#left -= size;
    return () => {
      this.#left += size;
    };
  }

  /** The blocks that fit. One that is too large does not keep smaller ones after it out. */
  take(blocks: readonly string[]): string[] {
    return blocks.filter((block) => {
      if (!this.fits(block)) return false;
      this.#left -= this.#sizeOf(block);
      return true;
    });
  }

  #sizeOf(block: string): number {
    return (this.#unit === 'bytes' ? Buffer.byteLength(block) : block.length) + 2;
  }
}
