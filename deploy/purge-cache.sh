#!/bin/sh
# Deletes an item's files from nginx's cache: purge-cache.sh CACHE_FOLDER URL_PREFIX
# URL_PREFIX is the `url_prefix` of an `item.purge` event. Each cached file has its key in a line near its start.
set -eu
item=${2##*/media/}
case $item in
    '' | /* | *[!0-9a-f/]*) echo "Not an item's url_prefix: $2" >&2; exit 2 ;;
esac
find "$1" -ignore_readdir_race -type f -exec awk -v key="KEY: /media/$item" \
    '/^KEY: / { if (index($0, key) == 1) print FILENAME; nextfile }' {} + | xargs -r rm -f
