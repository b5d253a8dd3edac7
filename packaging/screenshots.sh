#!/usr/bin/env bash
# Renews the manual's pictures from the real window. Run `packaging/dev.sh test` first.
# With a folder as its argument, it leaves every page there instead: both themes, all languages.
set -euo pipefail
cd "$(dirname "$0")/.."
declare -r tests=${WALLDESK_BIN:-build-test/bin}/test-window

if (($# > 0)); then
    mkdir -p "$1"
    WALLDESK_SCREENSHOTS=$1 exec "$tests" window_tour_test pages
fi
all=$(mktemp -d)
trap 'rm -r "$all"' EXIT
WALLDESK_SCREENSHOTS=$all "$tests" window_tour_test pages:dark pages:light
mkdir -p docs/images
cp "$all/dark-overview.png" docs/images/overview.png
cp "$all/dark-trouble.png" docs/images/trouble.png
cp "$all/dark-cue-4.png" docs/images/scenes.png
cp "$all/dark-health-trouble.png" docs/images/health.png
cp "$all/dark-commissioning-1.png" docs/images/connection.png
cp "$all/dark-commissioning-2.png" docs/images/cabinets.png
cp "$all/dark-dialog-dmx.png" docs/images/dmx.png
cp "$all/dark-schedule.png" docs/images/schedule.png
cp "$all/dark-dialog-trims.png" docs/images/trims.png
cp "$all/dark-alarm.png" docs/images/monitoring.png
cp "$all/light-side-screens-mosaic-1.png" docs/images/mosaic.png
