import { graphql } from '@/generated/gql.ts';
import type { ImportOptions, ImportPreviewQuery } from '@/generated/graphql.ts';

export const PreviewQuery = graphql(`
  query ImportPreview($file: FileInput!, $options: ImportOptions) {
    previewImport(file: $file, options: $options) {
      format
      coordinates
      sheets
      issues {
        message
        option
        choices {
          label
          options
        }
      }
      columns {
        header
        role
        filled
        samples
      }
      pointCount
      points {
        id
        status
        x
        y
      }
      outline {
        x
        y
      }
      suggestedBelt {
        from
        to
        width
      }
      settings {
        name
        k
        length
        width
        mobileRadius
      }
      report {
        notes
        warnings
        files {
          name
          read
          sensors
          mobiles
          leftOut {
            reason
            label
            count
            rows {
              row
              id
            }
          }
        }
      }
    }
  }
`);

export type Preview = ImportPreviewQuery['previewImport'];

/** Lays some options over those chosen so far. An undefined one is taken back. */
export type Correct = (options: ImportOptions) => void;

export function mergeOptions(options: ImportOptions, changes: ImportOptions): ImportOptions {
  const merged = { ...options, ...changes };
  for (const name of ['columns', 'mobileColumns'] as const) {
    if (changes[name]) merged[name] = { ...options[name], ...changes[name] };
  }
  return merged;
}
