export interface LegendEntry {
  readonly label: string;
  /** A CSS colour; `var(--token)` is allowed. */
  readonly colour: string;
  /** An SVG dash pattern, which draws the key as a line; `'none'` for a solid one. */
  readonly dash?: string;
}
