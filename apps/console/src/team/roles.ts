import type { Role } from '@/generated/graphql.ts';

export const ROLES: Record<Role, { readonly label: string; readonly withArticle: string; readonly can: string }> = {
  VIEWER: { label: 'Viewer', withArticle: 'a viewer', can: 'Sees and exports everything, and changes nothing.' },
  EDITOR: { label: 'Editor', withArticle: 'an editor', can: 'Changes scenarios, and starts runs and experiments.' },
  OWNER: { label: 'Owner', withArticle: 'an owner', can: 'Does everything, and manages members and read-only links.' },
};
