import { EDGE, type Field } from './field.ts';
import { Frontier } from './frontier.ts';
import { NearEdges } from './near-edges.ts';
import { lowestBit } from './sensor-set.ts';
import { SweepSchedule } from './sweep-schedule.ts';

/** The barriers so far and their potentials, by entry. */
export interface Links {
  /** The exit that leads to this entry: the one before it in its barrier, the left edge, or its own when unused. */
  readonly previous: Int32Array;
  /** The weight of that link. */
  readonly weight: Int32Array;
  /** The entry's potential less the price of the last barrier, so that an entry not reached needs no update. */
  readonly lead: Int32Array;
}

/**
 * Dijkstra's search for the cheapest augmenting paths, told in prices: the price rises from that of the last barrier
 * until some path reaches the right edge. Reaching an entry frees the exit that is linked to it, which is then open to
 * make offers: at once along its near edges, and by sweeps along all the others.
 */
export class PathSearch {
  readonly #field: Field;
  readonly #links: Links;
  readonly #near: NearEdges;
  readonly #frontier: Frontier;
  readonly #sweeps: SweepSchedule;
  /** By open exit: its potential, the entry that freed it, and the first entry of its path. */
  readonly #leave: Int32Array;
  readonly #freedBy: Int32Array;
  readonly #root: Int32Array;
  /** By root: whether a path from it has reached the right edge. Paths from different roots share no sensor. */
  readonly #spent: Uint8Array;
  /** The exits that reach the right edge at the ceiling, and those of them that end the paths found. */
  readonly #finishers: number[] = [];
  readonly #ends: number[] = [];
  readonly #isSpent = (exit: number): boolean => this.#spent[this.#root[exit]] === 1;

  constructor(field: Field, links: Links) {
    this.#field = field;
    this.#links = links;
    this.#near = new NearEdges(field);
    this.#leave = new Int32Array(field.size);
    this.#freedBy = new Int32Array(field.size);
    this.#root = new Int32Array(field.size);
    this.#spent = new Uint8Array(field.size);
    this.#frontier = new Frontier(field, links.lead);
    this.#sweeps = new SweepSchedule(field, this.#frontier, this.#leave);
  }

  get price(): number {
    return this.#frontier.price;
  }

  /** Relinks along up to `most` cheapest paths, and returns how many: none when direct barriers are as cheap. */
  augment(most: number): number {
    const { allowDirect, directWeight } = this.#field.graph;
    this.#restart();
    while (!(allowDirect && this.price === directWeight)) {
      this.#searchAtPrice(most);
      if (this.#ends.length > 0) break;
      this.#raisePrice();
    }
    this.#updateLeads();
    const ends = this.#ends.slice(0, most);
    for (const exit of ends) this.#relink(exit);
    return ends.length;
  }

  #restart(): void {
    this.#frontier.restart(this.#field.highestPrice);
    this.#sweeps.restart();
    this.#spent.fill(0);
    this.#finishers.length = this.#ends.length = 0;
  }

  #raisePrice(): void {
    const price = Math.min(this.#frontier.ceiling, this.#frontier.nextPrice(), this.#sweeps.nextPrice());
    this.#frontier.riseTo(price);
    this.#sweeps.riseTo(price);
  }

  /** Until a path is found, nothing that the price affords may be missed. Further paths are only a short cut. */
  #searchAtPrice(most: number): void {
    const sweeps = this.#sweeps;
    if (this.price === this.#frontier.ceiling) for (const exit of this.#finishers) this.#finish(exit);
    sweeps.sweepLeftEdge();
    do this.#flood(1);
    while (this.#ends.length === 0 && (sweeps.sweepFresh() || sweeps.sweepDue()));
    if (this.#ends.length > 0) {
      do this.#flood(most);
      while (this.#ends.length < most && sweeps.sweepFresh(this.#isSpent));
    }
  }

  /** Follows reached entries, and those that they reach along near edges, until none is left or enough paths end. */
  #flood(enough: number): void {
    const frontier = this.#frontier;
    while (this.#ends.length < enough) {
      const entry = frontier.take();
      if (entry < 0) return;
      const from = frontier.from[entry];
      const root = from === EDGE ? entry : this.#root[from];
      if (this.#spent[root] === 1) frontier.release(entry);
      else if (this.#links.previous[entry] !== EDGE) this.#freeExit(entry, root);
    }
  }

  #freeExit(entry: number, root: number): void {
    const frontier = this.#frontier;
    const { cost } = frontier;
    const exit = this.#links.previous[entry];
    const leave = cost[entry] - this.#links.weight[entry];
    this.#leave[exit] = leave;
    this.#freedBy[exit] = entry;
    this.#root[exit] = root;
    const barrierPrice = leave + this.#field.rightWeight[exit];
    if (barrierPrice <= frontier.ceiling) this.#noteFinisher(exit, barrierPrice);
    this.#sweeps.open(exit);
    this.#offerNear(exit, leave);
  }

  #offerNear(exit: number, leave: number): void {
    const frontier = this.#frontier;
    const { cost } = frontier;
    const { first, packed, sensorBits } = this.#near;
    const sensorMask = (1 << sensorBits) - 1;
    const begin = first[exit];
    // Gathered in a mask, since a branch for each edge would be taken at random.
    let better = 0;
    for (let at = begin, end = first[exit + 1]; at < end; at++) {
      const edge = packed[at];
      better |= +(leave + (edge >> sensorBits) < cost[edge & sensorMask]) << (at - begin);
    }
    for (; better !== 0; better &= better - 1) {
      const edge = packed[begin + lowestBit(better)];
      frontier.offer(edge & sensorMask, exit, leave + (edge >> sensorBits));
    }
  }

  #noteFinisher(exit: number, barrierPrice: number): void {
    if (barrierPrice < this.#frontier.ceiling) this.#finishers.length = 0;
    this.#frontier.ceiling = barrierPrice;
    if (barrierPrice === this.price) this.#finish(exit);
    else this.#finishers.push(exit);
  }

  #finish(exit: number): void {
    if (this.#isSpent(exit)) return;
    this.#spent[this.#root[exit]] = 1;
    this.#ends.push(exit);
  }

  /** A reached entry's potential becomes its cost. That of any other rises with the price. */
  #updateLeads(): void {
    const { cost, lead, price } = this.#frontier;
    for (let entry = 0; entry < lead.length; entry++) lead[entry] = Math.min(lead[entry], cost[entry] - price);
  }

  #relink(end: number): void {
    const { cost, from } = this.#frontier;
    for (let exit = end; exit !== EDGE;) {
      const entry = this.#freedBy[exit];
      exit = from[entry];
      this.#links.previous[entry] = exit;
      this.#links.weight[entry] = cost[entry] - (exit === EDGE ? 0 : this.#leave[exit]);
    }
  }
}
