import { Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from './badge.tsx';
import { TextField } from './field.tsx';

export function Tags({ tags }: { readonly tags: readonly string[] }): ReactNode {
  return tags.map((tag) => (
    <Badge key={tag} icon={Tag}>
      {tag}
    </Badge>
  ));
}

interface FieldProps {
  readonly tags?: readonly string[];
  readonly error?: string;
}

/** Named `tags` in its form. `readTags` reads it. */
export function TagsField({ tags = [], error }: FieldProps): ReactNode {
  return (
    <TextField label="Tags" name="tags" hint="Separated by commas." defaultValue={tags.join(', ')} error={error} />
  );
}

export function readTags(text: string): string[] {
  return [...new Set(text.split(',').map((tag) => tag.trim()))].filter(Boolean);
}
