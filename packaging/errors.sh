# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0-only
# How every script tells what it is doing, and why it has stopped. A script that sources
# this cannot end in failure without last lines that begin with "error:".

# The status of a script that has said why it stopped, so that its caller need not.
EXPLAINED=78
step=Starting

# say STEP: announce a step, and remember it in case it fails.
say() {
	step=$1
	echo "==> $1" >&2
}

# die LINE...: what was missing, and then what to try.
die() {
	printf '%s\n' "$@" | sed 's/^/error: /' >&2
	exit $EXPLAINED
}

# The one trap. It also removes the folder that a script has named in "scratch".
explain_exit() {
	# Only bash knows the command.
	# shellcheck disable=SC3028
	set -- $? "${BASH_COMMAND:-a command}"
	[ -z "${scratch-}" ] || rm -rf "$scratch"
	[ "$1" = 0 ] || [ "$1" = $EXPLAINED ] ||
		die "${0##*/} stopped at this step: $step" \
			"this failed with status $1: $2" \
			"mend the cause that the lines above give, and try again. If they give none, please report this."
}

die_on_signals() {
	trap 'die "${0##*/} was interrupted at this step: $step" "it is safe to start it again"' HUP INT TERM
}

scratch=
trap explain_exit EXIT
die_on_signals
