interface Query<Data> {
  readonly data?: Data;
  readonly previousData?: Data;
  readonly error?: unknown;
}

/** A query's data or, while it loads with other variables, what it had before, so that the page does not blink. */
export function latestData<Data>({ data, previousData, error }: Query<Data>): Data | undefined {
  return data ?? (error ? undefined : previousData);
}
