import type { ObjectRef } from '@pothos/core';
import { API_LIMITS } from '../limits.ts';
import { builder, type Types } from './builder.ts';
import { enumOf, record } from './fields.ts';
import { type Connection, DEFAULT_PAGE_SIZE, type Page } from './paging.ts';

export const pageArguments = builder.args((t) => ({
  first: t.int({ defaultValue: DEFAULT_PAGE_SIZE, description: `How many, up to ${API_LIMITS.pageSize}.` }),
  after: t.string({ description: 'The `endCursor` of the previous page.' }),
}));

export const DirectionType = enumOf('Direction', 'Which way a list is sorted. Empty values come last either way.', {
  asc: 'Smallest, oldest or A first.',
  desc: 'Largest, newest or Z first.',
});

const PageInfoType = record<Page<unknown>>('PageInfo', 'Where a page lies in its list.', {
  hasNextPage: ['Boolean', 'Whether more follow.'],
  hasPreviousPage: ['Boolean', 'Whether this page was asked for with `after`.'],
});

builder.objectFields(PageInfoType, (t) => ({
  startCursor: t.string({
    description: 'The cursor of the first entry.',
    nullable: true,
    resolve: ({ edges }) => edges.at(0)?.cursor,
  }),
  endCursor: t.string({
    description: 'Pass it as `after` for the next page.',
    nullable: true,
    resolve: ({ edges }) => edges.at(-1)?.cursor,
  }),
}));

/** The Relay connection and edge types of a node type. */
export function connectionOf<Row>(node: ObjectRef<Types, Row>): ObjectRef<Types, Connection<Row>> {
  const edge = builder.objectRef<{ node: Row; cursor: string }>(`${node.name}Edge`).implement({
    description: 'An entry and its place in the list.',
    access: 'parent',
    fields: (t) => ({
      node: t.field({ type: node, description: 'The entry.', resolve: (entry) => entry.node as never }),
      cursor: t.exposeString('cursor', { description: 'Pass it as `after` to go on from here.' }),
    }),
  });
  return builder.objectRef<Connection<Row>>(`${node.name}Connection`).implement({
    description: 'A page of a list.',
    access: 'parent',
    fields: (t) => ({
      nodes: t.field({
        type: [node],
        description: 'The entries.',
        resolve: async (list) => (await list.page()).edges.map((entry) => entry.node) as never,
      }),
      edges: t.field({
        type: [edge],
        description: 'The entries with their cursors.',
        resolve: async (list) => (await list.page()).edges,
      }),
      pageInfo: t.field({ type: PageInfoType, description: 'How to go on.', resolve: (list) => list.page() }),
      totalCount: t.int({ description: 'The entries on all pages.', resolve: (list) => list.count() }),
    }),
  });
}
