import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { COST } from './builder.ts';
import { DEFAULT_PAGE_SIZE } from './paging.ts';

type Variables = Record<string, unknown>;

/** Refuses an operation that is too deep, too wide or too costly. The document need not be valid. */
export function checkSize(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Variables,
): void {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, definition);
  }
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const variables: Variables = { ...Object.fromEntries(defaults), ...given };
  // Counted at each use of a fragment, so the limit on selections also ends a walk round a cycle.
  let selections = 0;
  let aliases = 0;

  function costOfSet(set: SelectionSetNode | undefined, type: GraphQLNamedType | undefined, depth: number): number {
    let cost = 0;
    for (const selection of set?.selections ?? []) {
      checkSelections(++selections);
      if (selection.kind === Kind.FIELD) {
        cost += costOfField(selection, type, depth);
      } else {
        const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
        cost += costOfSet(fragment?.selectionSet, type, depth);
      }
    }
    return cost;
  }

  function costOfField(node: FieldNode, parent: GraphQLNamedType | undefined, depth: number): number {
    if (node.alias) refuse('aliases', ++aliases, 'aliases', 'Split it into several.');
    const field = isObjectType(parent) ? parent.getFields()[node.name.value] : undefined;
    // Introspection has a depth rule of its own, and validation deals with unknown fields.
    if (!field)
      return (
        (/^__(schema|type)$/.test(node.name.value) ? COST.compute * 10 : 1) + costOfSet(node.selectionSet, undefined, 0)
      );
    refuse('depth', depth, 'levels', 'Ask for the deeper part by its id.');

    const isPaged = field.args.some(({ name }) => name === 'first');
    const { cost = isPaged ? COST.page : 1, entries = 1 } = field.extensions.pothosOptions as Record<
      string,
      number | undefined
    >;
    return (
      cost + (isPaged ? pageSize(node) : entries) * costOfSet(node.selectionSet, getNamedType(field.type), depth + 1)
    );
  }

  function pageSize(node: FieldNode): number {
    const argument = node.arguments?.find(({ name }) => name.value === 'first');
    const size = argument && valueFromASTUntyped(argument.value, variables);
    // A size out of range is refused by the field itself, in better words.
    return typeof size === 'number' ? (size > API_LIMITS.pageSize ? 1 : Math.max(1, size)) : DEFAULT_PAGE_SIZE;
  }

  const cost = costOfSet(operation.selectionSet, schema.getRootType(operation.operation) ?? undefined, 1);
  refuseAbove(API_LIMITS.cost, cost, [], (value, limit) => {
    return `This operation costs ${value}, above the limit of ${limit}. Ask for smaller pages with "first", or fewer fields.`;
  });
}

export function checkSelections(count: number): void {
  refuse('selections', count, 'fields and fragments', 'Split it into several.');
}

function refuse(name: keyof typeof API_LIMITS, value: number, unit: string, wayOut: string): void {
  refuseAbove(
    API_LIMITS[name],
    value,
    [],
    (_value, limit) => `This operation has more than ${limit} ${unit}. ${wayOut}`,
  );
}
