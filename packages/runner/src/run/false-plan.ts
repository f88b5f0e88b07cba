/** A plan that did not stand up. Whose fault that is depends on where the plan came from. */
export class FalsePlan extends Error {
  override readonly name = 'FalsePlan';
  readonly faults: readonly string[];

  constructor(...faults: string[]) {
    super(faults.join(' '));
    this.faults = faults;
  }
}
