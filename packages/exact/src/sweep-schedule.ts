import { type Field, NEVER } from './field.ts';
import type { Frontier } from './frontier.ts';
import { PriceQueue } from './price-queue.ts';
import { lowestBit, SensorSet } from './sensor-set.ts';
import { Sweep } from './sweep.ts';

/**
 * Decides what to sweep, and when, so that no edge is missed. Each open exit is either fresh, and will be swept at this
 * price, or lies under a node that falls due no later than any of its edges that were passed over.
 */
export class SweepSchedule {
  readonly #field: Field;
  readonly #frontier: Frontier;
  readonly #sweep: Sweep;
  readonly #open: SensorSet;
  readonly #fresh: SensorSet;
  /** By node: the price at which to sweep its open exits again. */
  readonly #due: Int32Array;
  readonly #later = new PriceQueue();
  #leftEdgeDue = 0;
  /** A ring of the leaves that have fresh exits, oldest first, so that they gather more while they wait. */
  readonly #freshLeaves: Int32Array;
  #taken = 0;
  #added = 0;

  constructor(field: Field, frontier: Frontier, leave: Int32Array) {
    this.#field = field;
    this.#frontier = frontier;
    this.#sweep = new Sweep(field, frontier, leave);
    this.#open = new SensorSet(field, 'exits', leave);
    this.#fresh = new SensorSet(field, 'exits', leave);
    this.#due = new Int32Array(2 * field.tree.firstLeaf);
    this.#freshLeaves = new Int32Array(field.tree.firstLeaf);
  }

  restart(): void {
    this.#open.clear();
    this.#fresh.clear();
    this.#due.fill(NEVER);
    this.#later.restart(this.#frontier.price);
    this.#leftEdgeDue = this.#frontier.price;
    this.#taken = this.#added = 0;
  }

  open(exit: number): void {
    const leaf = this.#field.leafOf[exit];
    if (this.#fresh.members[leaf] === 0) this.#freshLeaves[this.#added++ & (this.#freshLeaves.length - 1)] = leaf;
    this.#fresh.add(exit);
  }

  nextPrice(): number {
    return Math.min(this.#leftEdgeDue, this.#later.leastPrice());
  }

  riseTo(price: number): void {
    this.#later.riseTo(price);
  }

  sweepLeftEdge(): void {
    if (this.#leftEdgeDue === this.#frontier.price) this.#leftEdgeDue = this.#sweep.fromLeftEdge();
  }

  /** Sweeps one leaf's fresh exits, but for those that `isSpent`. False when there are none. */
  sweepFresh(isSpent?: (exit: number) => boolean): boolean {
    if (this.#taken === this.#added) return false;
    const leaf = this.#freshLeaves[this.#taken++ & (this.#freshLeaves.length - 1)];
    if (isSpent)
      for (let mask = this.#fresh.members[leaf]; mask !== 0; mask &= mask - 1) {
        const exit = this.#field.tree.start[leaf] + lowestBit(mask);
        if (isSpent(exit)) this.#fresh.delete(exit);
      }
    this.#open.setMembers(leaf, this.#open.members[leaf] | this.#fresh.members[leaf]);
    if (!isSpent && this.#due[leaf] === this.#frontier.price) {
      this.#due[leaf] = NEVER;
      this.#sweepAndBook(this.#open, leaf);
    } else {
      this.#sweepAndBook(this.#fresh, leaf);
    }
    this.#fresh.setMembers(leaf, 0);
    return true;
  }

  /** Sweeps one node that has fallen due. False when there is none. */
  sweepDue(): boolean {
    const node = this.#later.pop();
    if (node < 0) return false;
    if (this.#due[node] === this.#frontier.price) {
      this.#due[node] = NEVER;
      this.#sweepAndBook(this.#open, node);
    }
    return true;
  }

  /** Exits far behind the frontier are booked under a large node, and so are swept together from then on. */
  #sweepAndBook(exits: SensorSet, node: number): void {
    this.#sweep.from(exits, node);
    const { due, clearance } = this.#sweep;
    if (due > this.#frontier.ceiling) return;
    let booked = node;
    while (booked > 1 && this.#field.extentOf(booked >> 1) <= clearance * CLEAR) booked >>= 1;
    if (due >= this.#due[booked]) return;
    this.#due[booked] = due;
    this.#later.push(booked, due);
  }
}
const CLEAR = 2;
