import { useQuery } from '@apollo/client/react';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useTeam } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Select } from '@/ui/field.tsx';
import { SearchField } from '@/ui/search-field.tsx';
import { type Choice, queryOf, STATES } from './filter.ts';

const ChoicesQuery = graphql(`
  query RunFilterChoices($team: ID!) {
    team(id: $team) {
      id
      runSolvers
      scenarios(first: 200, sort: UPDATED_AT, direction: DESC) {
        nodes {
          id
          name
        }
      }
      experiments(first: 200) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

interface Props {
  readonly choice: Choice;
  /** Null takes every filter off. */
  readonly onChange: (changes: Partial<Choice> | null) => void;
}

export function FilterBar({ choice, onChange }: Props): ReactNode {
  const team = useQuery(ChoicesQuery, { variables: { team: useTeam().id } }).data?.team;
  const menus = [
    { key: 'scenario', label: 'Scenario', options: team?.scenarios.nodes },
    { key: 'experiment', label: 'Experiment', options: team?.experiments.nodes },
    { key: 'solver', label: 'Solver', options: team?.runSolvers.map((id) => ({ id, name: id })) },
    { key: 'state', label: 'State', options: Object.entries(STATES).map(([id, name]) => ({ id, name })) },
  ] as const;
  return (
    <>
      <SearchField
        label="Search runs"
        value={choice.search ?? ''}
        onChange={(text) => onChange({ search: text || null })}
        className="w-full sm:w-60"
      />
      {menus.map(({ key, label, options = [] }) => (
        <Select
          key={key}
          label={label}
          hideLabel
          className="w-38"
          value={choice[key] ?? ''}
          onChange={({ target }) => onChange({ [key]: target.value || null })}
        >
          <option value="">Any {key}</option>
          {choice[key] && !options.some(({ id }) => id === choice[key]) && (
            <option value={choice[key]}>The chosen {key}</option>
          )}
          {options.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      ))}
      {Object.keys(queryOf(choice)).length > 0 && (
        <Button variant="ghost" icon={X} onClick={() => onChange(null)}>
          {choice.groups ? 'One group of repeats' : 'Clear'}
        </Button>
      )}
    </>
  );
}
