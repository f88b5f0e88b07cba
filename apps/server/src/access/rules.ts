import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import type { Context } from '../graphql/context.ts';
import { checkStorable } from '../graphql/text-input.ts';
import { requireCaller, requirePermission } from './caller.ts';
import type { Permission } from './roles.ts';

/**
 * Who may read a field.
 * - `anyone`, `account`: with no account, or with any.
 * - `parent`: whoever was given the parent, which is plain data.
 * - `link`: a member of the parent's team, or the holder of a read-only link to the parent.
 * - A permission: in the parent's team or, on a root field, in the team of each thing that the field looks up.
 */
export type Rule = 'anyone' | 'account' | 'parent' | 'link' | Permission;

/** A team itself has no `teamId`. */
type Owned = { id: string; teamId?: string };
type Resolver = GraphQLFieldResolver<Owned, Context>;
type Field = GraphQLField<Owned, Context>;

export function ruleOf(type: GraphQLObjectType, field: Field): Rule | undefined {
  const stated = ({ extensions }: GraphQLObjectType | Field): Rule | undefined =>
    (extensions.pothosOptions as { access?: Rule } | undefined)?.access;
  return stated(field) ?? stated(type);
}

/** Puts each field behind its rule. A schema with a field that has none is refused. */
export function enforceRules(schema: GraphQLSchema): GraphQLSchema {
  const roots = new Set([schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]);
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    const isRoot = roots.has(type);
    for (const field of Object.values<Field>(type.getFields())) {
      const rule = ruleOf(type, field);
      if (!rule || (isRoot && (rule === 'parent' || rule === 'link'))) {
        throw new Error(`${type.name}.${field.name} has no access rule.`);
      }
      if (rule === 'parent' && field.args.length === 0) continue;
      const admit = isRoot ? rootGuard(rule) : parentGuard(rule, type.name);
      const guard =
        (resolve: Resolver): Resolver =>
        (parent, args, context, info) => {
          const admitted = admit(context, parent);
          if (field.args.length > 0) checkStorable(args);
          return resolve(parent, args, admitted, info);
        };
      field.resolve = guard(field.resolve ?? defaultFieldResolver);
      field.subscribe &&= guard(field.subscribe);
    }
  }
  return schema;
}

type Guard = (context: Context, parent: Owned) => Context;

function isPermission(rule: Rule): rule is Permission {
  return rule === rule.toUpperCase();
}

function rootGuard(rule: Rule): Guard {
  return (context) => {
    if (rule !== 'anyone') requireCaller(context);
    return isPermission(rule) ? { ...context, permission: rule } : context;
  };
}

/** A second wall: were a resolver ever to return another team's row, none of its fields could be read. */
function parentGuard(rule: Rule, subject: string): Guard {
  const permission = rule === 'link' ? 'VIEW' : isPermission(rule) && rule;
  return (context, parent) => {
    if (rule === 'account') requireCaller(context);
    const isLinked = rule === 'link' && context.visit.linkedVersions.has(parent.id);
    if (permission && !isLinked) requirePermission(context, parent.teamId ?? parent.id, permission, subject);
    return context;
  };
}
