import type { GraphQLSchema } from 'graphql';
import { enforceRules } from '../access/rules.ts';
import '../accounts/schema.ts';
import '../comparisons/schema.ts';
import '../experiments/mutations.ts';
import '../experiments/schema.ts';
import '../installation/schema.ts';
import '../runs/group-schema.ts';
import '../runs/leaderboard-schema.ts';
import '../runs/list-schema.ts';
import '../runs/mutations.ts';
import '../runs/record-schema.ts';
import '../runs/schema.ts';
import '../scenarios/assessment-schema.ts';
import '../scenarios/generate-schema.ts';
import '../scenarios/import-schema.ts';
import '../scenarios/mutations.ts';
import '../scenarios/revision-schema.ts';
import '../scenarios/schema.ts';
import '../scenarios/version-schema.ts';
import '../sharing/schema.ts';
import '../teams/invitation-schema.ts';
import '../teams/schema.ts';
import { builder } from './builder.ts';

export function buildSchema(): GraphQLSchema {
  return enforceRules(builder.toSchema());
}
