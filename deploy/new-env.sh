#!/bin/sh
# Writes the secrets of temporal-compose.yml to .env, once.
set -eu
file="$(dirname "$0")/../.env"

if [ -e "$file" ]; then
    echo "$file exists and was kept: the databases know only the passwords in it." >&2
    exit 1
fi

umask 077
for name in POSTGRES_PASSWORD DATABASE_PASSWORD TEMPORAL_PASSWORD S3_SECRET_KEY SECRET_KEY; do
    echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')"
done >"$file"
echo "Wrote $file. Back it up with the data."
