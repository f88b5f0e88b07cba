import type { Rolldown } from 'tsdown';

const MARK = '\0builtin:';

/**
 * Importing one of Node's modules reads all of its exports, and some of those load further modules when read. Asked for
 * at run time instead, it loads only what is used.
 */
export const lazyBuiltins: Rolldown.Plugin = {
  name: 'lazy-builtins',
  resolveId: {
    order: 'pre',
    filter: { id: /^node:/ },
    handler: (id) => ({ id: `${MARK}${id}.cjs`, moduleSideEffects: false }),
  },
  load(id) {
    if (!id.startsWith(MARK)) return null;
    return `module.exports = process.getBuiltinModule('${id.slice(MARK.length, -'.cjs'.length)}');`;
  },
};
