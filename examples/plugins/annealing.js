// Simulated annealing as a Cordon plugin:
//
//   cordon solve examples/scenarios/north-fence.json --plugin examples/plugins/annealing.js --solver annealing
//
// A state gives each sensor an owner, a barrier or FREE, and a barrier visits its sensors from left to right.
import * as z from 'zod';

const FREE = -1;
const MAX_SENSORS = 5000;
/** How many places apart, from left to right, two sensors may be and still trade owners. */
const TRADING_RANGE = 8;

const params = z.object({
  steps: z.int().min(1).default(200_000).describe('How many changes to try.'),
  hot: z.number().positive().default(0.4).describe('The first temperature, in mobiles.'),
  cold: z.number().positive().default(0.1).describe('The last temperature, in mobiles.'),
});

/** @type {import('cordon').Solver<typeof params>} */
export default {
  id: 'annealing',
  version: '1.0.0',
  description: 'Simulated annealing over which barrier each sensor serves.',
  params,

  declines: (graph) => (graph.size > MAX_SENSORS ? `It takes at most ${MAX_SENSORS} usable sensors.` : null),

  solve({ graph, k, params: { steps, hot, cold }, random, report, shouldStop }) {
    // The states below are indexed by place in this order.
    const order = Array.from(graph.x.keys()).sort((a, b) => graph.x[a] - graph.x[b]);
    const mobilesOf = counter(graph, k, order);
    // One sensor for each barrier is a valid start, whether or not direct barriers are allowed.
    const current = Int32Array.from(order, (_, place) => (place < k ? place : FREE));
    const trial = current.slice();
    const best = current.slice();
    let currentCount = mobilesOf(current);
    let bestCount = currentCount;
    let evaluations = 1;
    report({ best: bestCount, evaluations });

    for (let step = 0; step < steps && graph.size > 0 && !shouldStop(); step++) {
      trial.set(current);
      perturb(trial, k, random);
      const count = mobilesOf(trial);
      evaluations++;
      const temperature = hot * (cold / hot) ** (step / steps);
      if (random() >= Math.exp((currentCount - count) / temperature)) continue;
      current.set(trial);
      currentCount = count;
      if (count >= bestCount) continue;
      best.set(current);
      bestCount = count;
      report({ best: bestCount, evaluations });
    }

    const barriers = Array.from({ length: k }, (_, barrier) => order.filter((_, place) => best[place] === barrier));
    return { barriers, evaluations };
  },
};

/** Returns a function that counts the mobiles of a state. A state that breaks a rule costs Infinity. */
function counter(graph, k, order) {
  const lastSensor = new Int32Array(k);
  const emptyWeight = graph.allowDirect ? graph.directWeight : Infinity;
  return (owners) => {
    let mobiles = 0;
    lastSensor.fill(FREE);
    for (let place = 0; place < order.length; place++) {
      const barrier = owners[place];
      if (barrier === FREE) continue;
      const last = lastSensor[barrier];
      mobiles += last === FREE ? graph.leftWeight(order[place]) : graph.weight(last, order[place]);
      lastSensor[barrier] = order[place];
    }
    for (const last of lastSensor) mobiles += last === FREE ? emptyWeight : graph.rightWeight(last);
    return mobiles;
  };
}

/** Makes one small change, of three kinds. */
function perturb(owners, k, random) {
  const below = (limit) => Math.floor(random() * limit);
  const place = below(owners.length);
  const kind = random();
  if (kind < 0.45) {
    // A sensor joins a barrier, or leaves its own.
    owners[place] = below(k + 1) - 1;
  } else if (kind < 0.9) {
    // Two sensors trade owners.
    const other = Math.min(owners.length - 1, place + 1 + below(TRADING_RANGE));
    [owners[place], owners[other]] = [owners[other], owners[place]];
  } else {
    // Two barriers trade everything from here to the right edge.
    const [first, second] = [below(k), below(k)];
    for (let later = place; later < owners.length; later++) {
      if (owners[later] === first) owners[later] = second;
      else if (owners[later] === second) owners[later] = first;
    }
  }
}
