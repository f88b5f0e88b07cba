import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ScenarioDocument } from '@/api/documents.ts';
import type { BeltEditing } from '@/belt/input/editing.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Checkbox, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { NumberField, POSITIVE } from '@/ui/number-field.tsx';
import { type SensorChange, type Settings, settingsOf } from './edit.ts';

interface SensorProps {
  readonly scenario: ScenarioDocument;
  readonly editing: BeltEditing;
  readonly onChange: (id: string, change: SensorChange) => void;
}

function FindSensor({ scenario: { sensors, belt }, editing }: Omit<SensorProps, 'onChange'>): ReactNode {
  const [error, setError] = useState<string>();
  function find(wanted: string): void {
    if (sensors.some(({ id }) => id === wanted)) editing.onSelect(wanted);
    else setError('No sensor has this id.');
  }
  return (
    <Card title="Sensor" description="Click one on the belt, or drag it.">
      <Form onSubmit={(text) => find(text('id').trim())}>
        <TextField label="Find by id" name="id" type="search" required error={error} />
        <div className="flex gap-2">
          <Button type="submit">Find</Button>
          <Button icon={Plus} onClick={() => editing.onAdd({ x: belt.length / 2, y: belt.width / 2 })}>
            Add a sensor
          </Button>
        </div>
      </Form>
    </Card>
  );
}

/** The chosen sensor's exact figures: all that the pointer does on the belt, from the keyboard. */
export function SensorCard({ scenario, editing, onChange }: SensorProps): ReactNode {
  const sensor = scenario.sensors.find(({ id }) => id === editing.selectedId);
  if (!sensor) return <FindSensor {...{ scenario, editing }} />;
  const { id, x, y, radius, energy } = sensor;
  const { length, width } = scenario.belt;
  const set = (name: keyof SensorChange) => (value: number) => onChange(id, { [name]: value });
  return (
    <Card title={`Sensor ${id}`}>
      <div key={id} className="grid grid-cols-2 gap-x-4 gap-y-3">
        <NumberField label="Along" unit="m" min={0} max={length} value={x} onChange={set('x')} />
        <NumberField label="Across" unit="m" min={0} max={width} value={y} onChange={set('y')} />
        <NumberField label="Radius" unit="m" min={POSITIVE} value={radius} onChange={set('radius')} />
        <NumberField
          label="Energy"
          min={0}
          placeholder="Not given"
          value={energy}
          onChange={set('energy')}
          onClear={() => onChange(id, { energy: null })}
        />
      </div>
      <div className="mt-4 flex gap-2">
        <Button onClick={() => editing.onSelect(null)}>Done</Button>
        <Button icon={Trash2} onClick={() => editing.onRemove(id)}>
          Remove it
        </Button>
      </div>
    </Card>
  );
}

interface SettingsProps {
  readonly scenario: ScenarioDocument;
  readonly onChange: (settings: Partial<Settings>) => void;
}

export function SettingsFields({ scenario, onChange }: SettingsProps): ReactNode {
  const { k, mobileRadius, minEnergy, allowDirect } = settingsOf(scenario);
  const set = (name: keyof Settings) => (value: number) => onChange({ [name]: value });
  return (
    <div className="grid grid-cols-2 gap-x-4 gap-y-3">
      <NumberField label="Barriers (k)" min={1} step={1} value={k} onChange={set('k')} />
      <NumberField label="Mobile radius" unit="m" min={POSITIVE} value={mobileRadius} onChange={set('mobileRadius')} />
      <NumberField
        label="Least usable energy"
        min={0}
        placeholder="Any"
        value={minEnergy}
        onChange={set('minEnergy')}
        onClear={() => onChange({ minEnergy: null })}
      />
      <Checkbox
        className="col-span-2"
        label="Allow barriers of mobiles alone"
        checked={allowDirect}
        onChange={({ target }) => onChange({ allowDirect: target.checked })}
      />
    </div>
  );
}
