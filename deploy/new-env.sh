#!/bin/sh
# Adds the secrets of temporal-compose.yml to .env. It changes none that is there: the databases know only those.
set -eu
deploy="$(dirname "$0")"
file="$deploy/../.env"

# The containers' users must be able to read what is mounted, whatever the umask of the checkout.
chmod -R a+rX "$deploy/temporal" "$deploy/databases.sql" "$deploy"/*.py "$deploy"/*.sh

umask 077
touch "$file"
added=""
for name in POSTGRES_PASSWORD DATABASE_PASSWORD TEMPORAL_PASSWORD SECRET_KEY; do
    grep -Eq "^ *(export +)?$name *[=:]" "$file" && continue
    [ -z "$(tail -c 1 "$file")" ] || echo >>"$file"
    echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')" >>"$file"
    added="$added $name"
done

if [ -z "$added" ]; then
    echo "$file has every secret already, and was kept." >&2
    exit 1
fi
echo "Added$added to $file. Back it up with the data."
