#!/bin/sh
# Runs the ClamAV image's entry point, and exits once clamd stops answering, so that Docker restarts the container.
# The entry point alone keeps running after clamd has died.
pause="${CLAMD_CHECK_SECONDS:-10}"
"$@" &
started=$!
trap 'exit 0' TERM

until clamdcheck.sh >/dev/null 2>&1; do
    kill -0 "$started" 2>/dev/null || exit 1
    sleep "$pause" & wait $!
done

failures=0
while [ "$failures" -lt 3 ]; do
    sleep "$pause" & wait $!
    if clamdcheck.sh >/dev/null 2>&1; then failures=0; else failures=$((failures + 1)); fi
done
echo "clamd has stopped answering." >&2
exit 1
