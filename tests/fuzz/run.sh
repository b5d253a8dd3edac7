#!/bin/sh
# Fuzzes parsers side by side: run.sh BUILD_FOLDER SECONDS [PARSER...]. Logs and findings go to BUILD_FOLDER/fuzz/.
set -eu
build=$1
seconds=$2
shift 2
[ $# -gt 0 ] || set -- m3 coex ovp vsp198 lvp919 address value edid scr project backup

jobs=
for parser; do
    folder=$build/fuzz/$parser
    mkdir -p "$folder/corpus"
    (
        status=0
        WALLDESK_PARSER=$parser WALLDESK_CORPUS=$folder/corpus "$build/bin/fuzz-parsers" "$folder/corpus" \
            -max_total_time="$seconds" -max_len=4096 -use_value_profile=1 -print_final_stats=1 \
            -artifact_prefix="$folder/" >"$folder/log" 2>&1 || status=$?
        times >"$folder/times"
        runs=$(sed -n 's/^stat::number_of_executed_units: *//p' "$folder/log")
        echo "$parser: exit code $status, $runs runs, CPU time (user, system) $(tail -n 1 "$folder/times")"
        exit $status
    ) &
    jobs="$jobs $!"
done
failed=0
for job in $jobs; do
    wait "$job" || failed=1
done
exit $failed
