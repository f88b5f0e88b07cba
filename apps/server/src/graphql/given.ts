type Given<Input> = { [Name in keyof Input]: Exclude<Input[Name], null> };

/** GraphQL has two ways to leave an input out. This makes them one. */
export function given<Input extends object>(input: Input | null | undefined): Given<Input> {
  return Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value != null)) as Given<Input>;
}
