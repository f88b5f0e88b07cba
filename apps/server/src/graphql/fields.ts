import type { Prisma } from '@cordon/store';
import type { EnumRef, FieldMap, ObjectRef, TypeParam } from '@pothos/core';
import { builder, type Types } from './builder.ts';

/** The GraphQL types that can carry a value. */
type Carrier<Value> = unknown extends Value
  ? 'JSON'
  : [Value] extends [readonly (infer Entry)[]]
    ? [Carrier<Entry>]
    : [Value] extends [number]
      ? 'Int' | 'Float'
      : [Value] extends [boolean]
        ? 'Boolean'
        : [Value] extends [Date]
          ? 'DateTime'
          : [Value] extends [string]
            ? 'String' | 'ID' | 'Base64' | { $inferType: string }
            : 'JSON' | { $inferType: Value };

/** A row for each property to publish. The compiler asks for `'nullable'` exactly where the property can be absent. */
export type Properties<Shape> = {
  [Name in keyof Shape]?: Prisma.JsonValue extends Shape[Name]
    ? [type: 'JSON', description: string, 'nullable'?]
    : Shape[Name] extends NonNullable<unknown>
      ? [type: Carrier<Shape[Name]>, description: string]
      : [type: Carrier<NonNullable<Shape[Name]>>, description: string, 'nullable'];
};

/** Fields that are simply properties, written as a table: of their parent, or of what `open` gives for it. */
export function expose<Parent, Shape = Parent>(
  type: ObjectRef<Types, Parent>,
  properties: Properties<NoInfer<Shape>>,
  open?: (parent: Parent) => Promise<Shape>,
): void {
  const rows = Object.entries(properties) as [string & keyof Shape, [TypeParam<Types>, string, 'nullable'?]][];
  builder.objectFields(type, (t): FieldMap => {
    const fields = rows.map(([name, [carrier, description, nullable]]) => {
      const options = { type: carrier, description, nullable: nullable !== undefined };
      if (!open) return [name, t.expose(name as never, options as never)];
      return [name, t.field({ ...options, resolve: async (parent: Parent) => (await open(parent))[name] } as never)];
    });
    return Object.fromEntries(fields);
  });
}

/** A type of plain data, which whoever passed the rule of the field that returned it may read. */
export function record<Shape>(
  name: string,
  description: string,
  properties: Properties<Shape>,
): ObjectRef<Types, Shape> {
  const type = builder.objectRef<Shape>(name);
  builder.objectType(type, { description, access: 'parent' });
  expose<Shape>(type, properties);
  return type;
}

/** An enum of described values. `outside-belt` and `sensorCount` appear as `OUTSIDE_BELT` and `SENSOR_COUNT`. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  descriptions: Record<Value, string>,
): EnumRef<Types, Value> {
  const values = Object.entries<string>(descriptions).map(([value, meaning]) => [
    value.replace(/-|(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase(),
    { value, description: meaning },
  ]);
  return builder.enumType(name, { description, values: Object.fromEntries(values) }) as EnumRef<Types, Value>;
}
