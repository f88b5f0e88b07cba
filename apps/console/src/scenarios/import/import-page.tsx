'use client';

import { type ReactNode, useState } from 'react';
import { routes } from '@/address/routes.ts';
import { errorMessage } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import type { FileInput } from '@/generated/graphql.ts';
import { Requires, useTeam } from '@/session/team.tsx';
import { Notice } from '@/ui/notice.tsx';
import { Page } from '@/ui/page.tsx';
import { DropZone } from './drop-zone.tsx';
import { readUpload } from './read-upload.ts';
import { Review } from './review.tsx';

export function ImportPage(): ReactNode {
  const team = useTeam();
  const [{ file, turn }, setChosen] = useState<{ file?: FileInput; turn: number }>({ turn: 0 });
  const open = useAction(async (dropped: File) => setChosen({ file: await readUpload(dropped), turn: turn + 1 }));
  return (
    <Requires permission="EDIT_SCENARIOS">
      <Page
        title={file ? `Import ${file.name}` : 'Import a file'}
        trail={[{ label: 'Scenarios', href: routes.scenarios(team.id) }]}
        description="See what was understood, and correct it. Nothing is stored until you save."
        actions={file && <DropZone compact label="Choose another file" onFile={open.run} />}
      >
        {open.error != null && <Notice tone="bad">{errorMessage(open.error)}</Notice>}
        {file ? (
          <Review key={turn} file={file} />
        ) : (
          <DropZone
            label="Drop your sensors here, or choose a file"
            hint="CSV, TSV, text, xlsx, GeoJSON, KML, GPX or a Cordon scenario. A row for each sensor, with its latitude and longitude, or its x and y."
            onFile={open.run}
          />
        )}
      </Page>
    </Requires>
  );
}
