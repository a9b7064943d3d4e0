export const NONE = -1;

/** Hands out the numbers 0, 1, 2, …, each with a hash, and finds those with a given hash. It makes no objects. */
export class HashIndex {
  private size = 0;
  /** For each bucket its latest number; for each number its hash, and the one before it in its bucket. */
  private latest = new Int32Array(1 << 6).fill(NONE);
  private hashes = new Int32Array(this.latest.length);
  private earlier = new Int32Array(this.latest.length);

  private from(start: number, hash: number): number {
    let at = start;
    while (at !== NONE && this.hashes[at] !== hash) at = this.earlier[at] ?? NONE;
    return at;
  }

  first(hash: number): number {
    return this.from(this.latest[hash & (this.latest.length - 1)] ?? NONE, hash);
  }

  next(number: number): number {
    return this.from(this.earlier[number] ?? NONE, this.hashes[number] ?? 0);
  }

  add(hash: number): number {
    if (2 * this.size >= this.latest.length) this.grow();
    const bucket = hash & (this.latest.length - 1);
    this.hashes[this.size] = hash;
    this.earlier[this.size] = this.latest[bucket] ?? NONE;
    this.latest[bucket] = this.size;
    return this.size++;
  }

  private grow(): void {
    const known = this.hashes.subarray(0, this.size);
    this.latest = new Int32Array(2 * this.latest.length).fill(NONE);
    this.hashes = new Int32Array(this.latest.length);
    this.earlier = new Int32Array(this.latest.length);
    this.size = 0;
    for (const hash of known) this.add(hash);
  }
}
