#!/bin/sh
# Generates a scenario, solves it, and prints the work order. Needs CORDON_URL, CORDON_API_KEY and CORDON_TEAM.
set -eu

call() { curl --silent --show-error --fail-with-body --header "Authorization: Bearer $CORDON_API_KEY" "$@"; }
ask() { call --header 'Content-Type: application/json' --data "{\"query\": \"$1\", \"variables\": $2}" "$CORDON_URL/graphql"; }
# With jq at hand, use that.
field() { sed -n "s/.*\"$1\":\"\([^\"]*\)\".*/\1/p" | grep .; }

scenario=$(ask 'mutation ($team: ID!, $options: GeneratorOptions!) { generateScenario(input: { teamId: $team, options: $options }) { id } }' \
  "{\"team\": \"$CORDON_TEAM\", \"options\": {\"sensors\": 80, \"mobiles\": 40, \"length\": 500, \"width\": 100, \"radius\": 10, \"k\": 2}}" | field id)

run=$(ask 'mutation ($scenario: ID!) { startRun(input: { scenarioId: $scenario }) { id } }' "{\"scenario\": \"$scenario\"}" | field id)

while ask 'query ($id: ID!) { run(id: $id) { state } }' "{\"id\": \"$run\"}" | grep -q -e QUEUED -e RUNNING; do
  sleep 1
done
call "$CORDON_URL/downloads/runs/$run.csv"
