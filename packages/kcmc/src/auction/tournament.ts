/** Finds the least of a fixed number of keys, which start at infinity and may rise or fall. */
export class Tournament {
  /** Node n is the lesser of nodes 2n and 2n + 1. The second half holds the keys themselves. */
  readonly #least: Float64Array;
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
    this.#least = new Float64Array(2 * size).fill(Infinity);
  }

  get(entrant: number): number {
    return this.#least[this.#size + entrant];
  }

  set(entrant: number, key: number): void {
    const least = this.#least;
    for (let node = this.#size + entrant; node > 0 && least[node] !== key; node >>= 1) {
      least[node] = key;
      if (node > 1 && least[node ^ 1] < key) key = least[node ^ 1];
    }
  }

  winner(): number {
    const least = this.#least;
    let node = 1;
    while (node < this.#size) node = least[2 * node] === least[node] ? 2 * node : 2 * node + 1;
    return node - this.#size;
  }
}
