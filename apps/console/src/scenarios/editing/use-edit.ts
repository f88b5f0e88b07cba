import { useEffect, useState } from 'react';
import { type Edit, NO_EDIT } from './edit.ts';

const storageKey = (scenarioId: string): string => `cordon.edit.${scenarioId}`;

function keptEdit(scenarioId: string): Edit {
  const text = sessionStorage.getItem(storageKey(scenarioId));
  return text ? (JSON.parse(text) as Edit) : NO_EDIT;
}

export function hasKeptEdit(scenarioId: string): boolean {
  return sessionStorage.getItem(storageKey(scenarioId)) !== null;
}

export function forgetEdit(scenarioId: string): void {
  sessionStorage.removeItem(storageKey(scenarioId));
}

interface History {
  readonly edit: Edit;
  readonly change: (edit: Edit) => void;
  /** Absent at that end of the history. */
  readonly undo?: () => void;
  readonly redo?: () => void;
}

/** An edit with undo and redo. It outlives a reload, or a look at another page, until it is saved or discarded. */
export function useEdit(scenarioId: string): History {
  const [{ edits, position }, setHistory] = useState(() => {
    const opening = [...new Set([NO_EDIT, keptEdit(scenarioId)])];
    return { edits: opening, position: opening.length - 1 };
  });
  const edit = edits[position];
  useEffect(() => {
    if (edit === NO_EDIT) forgetEdit(scenarioId);
    else sessionStorage.setItem(storageKey(scenarioId), JSON.stringify(edit));
  }, [scenarioId, edit]);

  const goTo = (next: number): (() => void) | undefined =>
    next in edits ? () => setHistory({ edits, position: next }) : undefined;
  return {
    edit,
    change: (next) => setHistory({ edits: [...edits.slice(0, position + 1), next], position: position + 1 }),
    undo: goTo(position - 1),
    redo: goTo(position + 1),
  };
}
