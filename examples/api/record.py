"""Solves a stored scenario with a solver of its own, and has Cordon verify, score and keep the plan.

Usage: python3 record.py SCENARIO_ID, with CORDON_URL and CORDON_API_KEY set.
"""

import json
import os
import sys
import time
import urllib.request


def ask(query, **variables):
    request = urllib.request.Request(
        os.environ["CORDON_URL"] + "/graphql",
        data=json.dumps({"query": query, "variables": variables}).encode(),
        headers={"Content-Type": "application/json", "Authorization": "Bearer " + os.environ["CORDON_API_KEY"]},
    )
    reply = json.load(urllib.request.urlopen(request))
    if "errors" in reply:
        sys.exit(reply["errors"][0]["message"])
    return reply["data"]


def solve_in_lanes(scenario):
    """Cuts the belt into k lanes, and chains the usable sensors of each from left to right."""
    k, least = scenario["k"], scenario.get("minEnergy", 0)
    lanes = [[] for _ in range(k)]
    for sensor in sorted(scenario["sensors"], key=lambda sensor: sensor["x"]):
        if sensor.get("energy", least) >= least:
            lanes[min(k - 1, int(k * sensor["y"] / scenario["belt"]["width"]))].append(sensor["id"])
    return lanes


scenario_id = sys.argv[1]
version = ask("query ($id: ID!) { scenario(id: $id) { version { number document } } }", id=scenario_id)["scenario"]["version"]

started = time.perf_counter()
barriers = solve_in_lanes(version["document"])
solve_ms = 1000 * (time.perf_counter() - started)

run = ask(
    "mutation ($input: RecordRunInput!) { recordRun(input: $input) { mobileCount lowerBound } }",
    input={"scenarioId": scenario_id, "version": version["number"], "solver": "lanes", "barriers": barriers, "solveMs": solve_ms},
)["recordRun"]
print(f"{run['mobileCount']} mobiles; the proven optimum is {run['lowerBound']}.")
