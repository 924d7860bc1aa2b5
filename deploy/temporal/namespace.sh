#!/bin/sh
# Creates the namespace if it is missing. The server's port opens a little before it answers.
set -eu
namespace="${TEMPORAL_NAMESPACE:-default}"

for _ in $(seq 60); do
    if temporal operator namespace describe --namespace "$namespace" >/dev/null 2>&1; then
        exit 0
    fi
    temporal operator namespace create --namespace "$namespace" --retention 720h || sleep 2
done
echo "Temporal at $TEMPORAL_ADDRESS did not create the namespace $namespace." >&2
exit 1
