#!/bin/sh
# Fails while the volume $1 holds SeaweedFS's files and they have not been copied to the volume $2.
# Reelgate would otherwise start with none of its media.
if [ -z "${REELGATE_S3_BUCKET:-}" ] && [ ! -e "$2/copied" ] && ls "$1"/reelgate_*.dat >/dev/null 2>&1; then
    echo "The media is still in SeaweedFS. Copy it first: CHANGELOG.md has the commands." >&2
    exit 1
fi
