# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# What the jobs of the Debian guests share.

# check DESCRIPTION COMMAND...
check() {
	"${@:2}" 2>&1 | sed 's/^/# /'
	if ((PIPESTATUS[0] == 0)); then
		echo "ok - $1 (at $SECONDS s)"
	else
		echo "not ok - $1"
	fi
}

# prints PATTERN COMMAND...: it succeeds, and says this.
prints() {
	"${@:2}" 2>&1 | tee /tmp/said
	((PIPESTATUS[0] == 0)) && grep -q -- "$1" /tmp/said
}

# refuses PATTERN COMMAND...: it fails, and says this.
refuses() {
	"${@:2}" 2>&1 | tee /tmp/said
	((PIPESTATUS[0] != 0)) && grep -q -- "$1" /tmp/said
}
