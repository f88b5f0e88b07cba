import { type Field, NEVER } from './field.ts';
import type { Frontier } from './frontier.ts';
import { PriceQueue } from './price-queue.ts';
import { SensorSet } from './sensor-set.ts';
import { Sweep } from './sweep.ts';

/** Fresh exits are swept by the node this many levels above their leaf, so that its leaves share one walk up the tree. */
const GROUP_HEIGHT = 2;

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
  /** A ring of the groups that have fresh exits, oldest first, so that they gather more while they wait. */
  readonly #freshGroups: Int32Array;
  /** By node: whether it is in the ring. */
  readonly #isListed: Uint8Array;
  #taken = 0;
  #added = 0;

  constructor(field: Field, frontier: Frontier, leave: Int32Array) {
    this.#field = field;
    this.#frontier = frontier;
    this.#sweep = new Sweep(field, frontier, leave);
    this.#open = new SensorSet(field, 'exits', leave);
    this.#fresh = new SensorSet(field, 'exits', leave);
    this.#due = new Int32Array(2 * field.tree.firstLeaf);
    this.#isListed = new Uint8Array(2 * field.tree.firstLeaf);
    this.#freshGroups = new Int32Array(field.tree.firstLeaf);
  }

  restart(): void {
    this.#open.clear();
    this.#isListed.fill(0);
    this.#fresh.clear();
    this.#due.fill(NEVER);
    this.#later.restart(this.#frontier.price);
    this.#leftEdgeDue = this.#frontier.price;
    this.#taken = this.#added = 0;
  }

  open(exit: number): void {
    this.#fresh.add(exit);
    const group = Math.max(1, this.#field.leafOf[exit] >> GROUP_HEIGHT);
    if (this.#isListed[group] === 1) return;
    this.#isListed[group] = 1;
    this.#freshGroups[this.#added++ & (this.#freshGroups.length - 1)] = group;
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

  /** Sweeps one group's fresh exits, but for those that `isSpent`. False when there are none. */
  sweepFresh(isSpent?: (exit: number) => boolean): boolean {
    if (this.#taken === this.#added) return false;
    const group = this.#freshGroups[this.#taken++ & (this.#freshGroups.length - 1)];
    this.#isListed[group] = 0;
    if (isSpent) this.#fresh.deleteUnder(group, isSpent);
    this.#open.include(this.#fresh, group);
    if (!isSpent && this.#due[group] === this.#frontier.price) {
      this.#due[group] = NEVER;
      this.#sweepAndBook(this.#open, group);
    } else {
      this.#sweepAndBook(this.#fresh, group);
    }
    this.#fresh.deleteUnder(group);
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
    while (booked > 1 && this.#field.extentOf(booked >> 1) <= clearance) booked >>= 1;
    if (due >= this.#due[booked]) return;
    this.#due[booked] = due;
    this.#later.push(booked, due);
  }
}
