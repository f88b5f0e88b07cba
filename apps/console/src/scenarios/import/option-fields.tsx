import { Scan, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '@/api/use-action.ts';
import type { ImportOptions } from '@/generated/graphql.ts';
import { Button, IconButton } from '@/ui/button.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { Checkbox, Select, TextArea, TextField } from '@/ui/field.tsx';
import { NumberField, POSITIVE } from '@/ui/number-field.tsx';
import { DropZone } from './drop-zone.tsx';
import type { Correct, Preview } from './preview.ts';
import { readUpload } from './read-upload.ts';

const METRES = { unit: 'm', min: POSITIVE };
const NUMBERS = {
  width: { label: 'Width', ...METRES },
  length: { label: 'Length from x = 0', ...METRES },
  k: { label: 'Barriers (k)', min: 1, step: 1 },
  radius: { label: 'Sensor radius', ...METRES },
  mobileRadius: { label: 'Mobile radius', ...METRES },
  defaultRadius: { label: 'Radius where empty', ...METRES },
  minEnergy: { label: 'Least usable energy', min: 0 },
  maxTravel: { label: 'Farthest move', unit: 'm', min: 0 },
};
const TEXTS = { from: 'From', to: 'To', activeOn: 'In place on', encoding: 'Text encoding' };
const FOLDED = ['defaultRadius', 'minEnergy', 'maxTravel', 'activeOn', 'encoding', 'where'];
const GRID = 'grid grid-cols-2 gap-x-4 gap-y-3';

/** Whether an issue with this option can be shown at its field. */
export function hasField(option: string | null): boolean {
  return option !== null && (option in NUMBERS || option in TEXTS || option === 'where');
}

interface Props {
  readonly preview: Preview;
  readonly options: ImportOptions;
  readonly issues: Preview['issues'];
  readonly correct: Correct;
}

function MobilesFile({ options: { mobiles }, correct }: Pick<Props, 'options' | 'correct'>): ReactNode {
  const open = useAction(async (file: File) => correct({ mobiles: await readUpload(file) }), { toastErrors: true });
  if (!mobiles) return <DropZone compact label="Add a file of mobiles" onFile={open.run} />;
  return (
    <p className="flex min-h-10 items-center rounded-lg border pr-1 pl-3 text-[13px]">
      <span className="flex-1 truncate">Mobiles from {mobiles.name}</span>
      <IconButton small icon={X} label="Leave out the mobiles" onClick={() => correct({ mobiles: undefined })} />
    </p>
  );
}

/** What the file does not say, or says wrongly. An empty field leaves it to the file. */
export function OptionFields({ preview, options, issues, correct }: Props): ReactNode {
  const { coordinates, sheets, suggestedBelt: suggested, settings } = preview;
  const errorAt = (name: string): string | undefined => issues.find(({ option }) => option === name)?.message;
  const number = (name: keyof typeof NUMBERS, found?: number): ReactNode => (
    <NumberField
      {...NUMBERS[name]}
      className={errorAt(name) && 'col-span-2'}
      value={options[name]}
      placeholder={found?.toString()}
      error={errorAt(name)}
      onChange={(value) => correct({ [name]: value })}
      onClear={() => correct({ [name]: undefined })}
    />
  );
  const text = (name: keyof typeof TEXTS, placeholder: string): ReactNode => (
    <TextField
      label={TEXTS[name]}
      className="col-span-2"
      value={options[name] ?? ''}
      {...{ placeholder, error: errorAt(name) }}
      onChange={({ target }) => correct({ [name]: target.value || undefined })}
    />
  );
  const end = coordinates === 'degrees' ? 'latitude, longitude' : 'x, y';

  return (
    <>
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          value={options.sheet ?? ''}
          onChange={({ target }) => correct({ sheet: target.value || undefined })}
        >
          <option value="">The one with positions</option>
          {sheets.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      )}
      <fieldset className={GRID}>
        <legend className="mb-2 font-semibold">The belt's centre line and width</legend>
        {text('from', end)}
        {text('to', end)}
        {number('width', settings?.width)}
        {coordinates === 'plane' && !options.from && !options.to && number('length', settings?.length)}
        {suggested && (
          <Button
            icon={Scan}
            className="col-span-2"
            onClick={() =>
              correct({ from: suggested.from, to: suggested.to, width: suggested.width, length: undefined })
            }
          >
            Fit the belt to the points
          </Button>
        )}
      </fieldset>
      <div className={`${GRID} border-t pt-4`}>
        {number('radius')}
        {number('mobileRadius', settings?.mobileRadius)}
        {number('k', settings?.k)}
      </div>
      <MobilesFile {...{ options, correct }} />
      <Disclosure title="Filters and more" open={FOLDED.some(errorAt)}>
        <TextArea
          label="Keep only rows where"
          rows={2}
          hint="One to a line: HEADER=VALUE, or HEADER~TEXT for contains."
          error={errorAt('where')}
          onChange={({ target }) => correct({ where: target.value.split('\n').filter((line) => line.trim()) })}
        />
        <div className={GRID}>
          {text('activeOn', 'A day, such as 2026-06-30')}
          {number('minEnergy')}
          {number('maxTravel')}
          {number('defaultRadius')}
          <Select
            label="Decimal mark"
            value={options.decimal ?? ''}
            onChange={({ target }) => correct({ decimal: target.value || undefined })}
          >
            <option value="">As found</option>
            <option value="point">Point: 1.5</option>
            <option value="comma">Comma: 1,5</option>
          </Select>
          {text('encoding', 'Such as windows-1251')}
        </div>
        <Checkbox
          label="Forbid barriers of mobiles alone"
          checked={options.allowDirect === false}
          onChange={({ target }) => correct({ allowDirect: target.checked ? false : undefined })}
        />
      </Disclosure>
    </>
  );
}
