"""PGSA with the paper's decoder in NumPy. The only Python loop is over iterations; the gravity step is two BLAS calls.

The time includes building the weight matrix.
"""

import json
import sys
import time

import numpy as np

RANGE = 100.0


def weight_matrix(belt):
    """Over the sensors and then the k destination copies, each of which is also the start of the next barrier."""
    x, y, radius = (np.array(belt[column]) for column in ("x", "y", "radius"))
    n = len(x)
    gaps = np.full((n + belt["k"], n + belt["k"]), float(belt["length"]))
    gaps[:n, :n] = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2) - (radius[:, None] + radius)
    gaps[n:, :n] = x - radius
    gaps[:n, n:] = (belt["length"] - x - radius)[:, None]
    return np.maximum(0, np.ceil(gaps / (2 * belt["mobileRadius"]) - 1e-9))


def fitness_of(positions, weights, n):
    # An agent's plan ends at its lowest destination copy.
    lengths = np.count_nonzero(positions >= positions[:, n:].min(axis=1, keepdims=True), axis=1)
    order = np.argsort(positions, axis=1)[:, ::-1][:, : lengths.max()]
    steps = weights[order[:, :-1], order[:, 1:]]
    return weights[n, order[:, 0]] + steps.sum(axis=1, where=np.arange(1, order.shape[1]) < lengths[:, None])


def acceleration_of(positions, fitness, progress, params, random):
    agents = len(positions)
    masses = fitness.max() - fitness
    masses = masses / masses.sum() if masses.any() else np.full(agents, 1 / agents)
    final = params["finalAttractors"]
    count = max(1, int(agents * (final + (100 - final) * (1 - progress)) / 100 + 0.5))
    heaviest = np.argsort(fitness, kind="stable")[:count]
    attractors = positions[heaviest]

    squares = np.einsum("ij,ij->i", positions, positions)
    distances = np.sqrt(np.maximum(0, squares[:, None] + squares[heaviest] - 2 * (positions @ attractors.T)))
    gravity = params["initialGravity"] * np.exp(-params["gravityDecay"] * progress)
    pulls = random.rows(agents, count) * (gravity * masses[heaviest]) / (distances + params["epsilon"])
    pulls[heaviest, np.arange(count)] = 0
    acceleration = pulls @ attractors
    acceleration -= pulls.sum(axis=1, keepdims=True) * positions
    return acceleration


def search(belt, params, random):
    """Returns the best mobile count after each iteration."""
    weights = weight_matrix(belt)
    shape = (params["agents"], len(weights))
    positions = random.rows(*shape) * RANGE
    velocities = np.zeros(shape)
    best_positions = positions.copy()
    best_fitness = np.full(len(positions), np.inf)
    band = params["mutationBand"] * RANGE
    history = []

    for iteration in range(1, params["maxIterations"] + 1):
        fitness = fitness_of(positions, weights, len(belt["x"]))
        kept = fitness <= best_fitness
        best_fitness[kept] = fitness[kept]
        best_positions[kept] = positions[kept]
        history.append(best_fitness.min())
        leaders = np.flatnonzero(fitness == history[-1])
        if len(leaders) > 0:
            leader = leaders[-1]
        if iteration == params["maxIterations"]:
            return history

        acceleration = acceleration_of(positions, fitness, iteration / params["maxIterations"], params, random)
        inertia, own, social = random.terms(*shape)
        velocities *= inertia
        velocities += acceleration
        for draws, strength, best in ((own, params["c1"], best_positions), (social, params["c2"], best_positions[leader])):
            draws *= strength
            draws *= best - positions
            velocities += draws
        positions += velocities

        flat = positions.reshape(-1)
        strays = np.flatnonzero((flat < 0) | (flat > RANGE))
        depths = random.at(strays) * band
        flat[strays] = np.where(flat[strays] < 0, depths, RANGE - depths)


class Fresh:
    """NumPy's fastest generator, drawing no more numbers than are used."""

    def __init__(self, seed):
        self.random = np.random.Generator(np.random.SFC64(seed)).random

    def rows(self, agents, length):
        return self.random((agents, length))

    def terms(self, agents, length):
        return self.random((3, agents, length))

    def at(self, strays):
        return self.random(len(strays))


class Replayed:
    """Cordon's own random numbers. It stretches one draw over a row, and takes four rows to move an agent."""

    def __init__(self, draws):
        self.remaining = iter(draws)

    def rows(self, count, length):
        streams = (np.fromiter(self.remaining, float, count) * 2**32).astype(np.uint32)
        bits = streams[:, None] + np.arange(length, dtype=np.uint32) * np.uint32(0x9E3779B9)
        bits = (bits ^ (bits >> 16)) * np.uint32(0x85EBCA6B)
        bits = (bits ^ (bits >> 13)) * np.uint32(0xC2B2AE35)
        return (bits >> 1) / 2**31

    def terms(self, agents, length):
        *terms, self.mutations = self.rows(4 * agents, length).reshape(agents, 4, length).swapaxes(0, 1)
        return terms

    def at(self, strays):
        return self.mutations.reshape(-1)[strays]


problem = json.load(sys.stdin)
times = []
for seed in range(problem["repeats"]):
    start = time.perf_counter()
    search(problem["belt"], problem["params"], Fresh(seed))
    times.append(1000 * (time.perf_counter() - start))

history = search(problem["belt"], problem["replay"]["params"], Replayed(problem["replay"]["draws"]))
json.dump({"ms": np.median(times), "history": history}, sys.stdout)
