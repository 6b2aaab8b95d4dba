#!/usr/bin/env bash
# Gradescope runs this once, as it builds the autograder. Pivotlab needs only Java 17 or later.
set -euo pipefail

version=$(java -version 2>&1 | sed -n 's/.*version "\([0-9]*\).*/\1/p' || true)
if [ "${version:-0}" -lt 17 ]; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install -y --no-install-recommends openjdk-17-jre-headless ||
    apt-get install -y --no-install-recommends default-jre-headless
fi

# Fail now, and not on the first submission.
java -jar "${AUTOGRADER_ROOT:-/autograder}/source/pivotlab.jar" --version
