// The API passes these two documents as JSON scalars, so codegen cannot type them. Their schemas are in schemas/.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Sensor extends Point {
  readonly id: string;
  readonly radius: number;
  readonly energy?: number;
}

export interface Mobile extends Point {
  readonly id: string;
  readonly maxTravel?: number;
}

export interface ScenarioDocument {
  readonly format: 'cordon.scenario/1';
  readonly name?: string;
  readonly belt: { readonly length: number; readonly width: number };
  readonly k: number;
  readonly mobileRadius: number;
  readonly minEnergy?: number;
  readonly allowDirect: boolean;
  readonly frame?: { readonly kind: 'geographic' | 'plane' };
  readonly sensors: readonly Sensor[];
  readonly mobiles?: readonly Mobile[];
}

export interface Barrier {
  readonly sensors: readonly string[];
  readonly mobileCount: number;
  readonly targets: readonly Point[];
}

export interface Move {
  readonly mobile: string;
  readonly barrier: number;
  readonly target: number;
  readonly distance: number;
}

export interface TraceEntry {
  readonly evaluations: number | null;
  readonly iteration: number | null;
  readonly ms: number;
  readonly best: number;
}

export interface ResultDocument {
  readonly status: 'optimal' | 'feasible' | 'infeasible';
  readonly mobileCount: number | null;
  readonly lowerBound: number | null;
  readonly usableSensors: number;
  readonly barriers: readonly Barrier[];
  readonly relocation: {
    readonly objective: 'total' | 'max';
    readonly totalDistance: number;
    readonly maxDistance: number;
    readonly unfilled: number;
    readonly reachableK?: number;
    readonly moves: readonly Move[];
  } | null;
  readonly stats: {
    readonly solveMs: number;
    readonly relocateMs: number;
    readonly evaluations: number | null;
    readonly iterations: number | null;
    readonly bestIteration: number | null;
  };
  readonly trace: readonly TraceEntry[];
}
