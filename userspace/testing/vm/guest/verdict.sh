# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# The verdict on a check, and the usual checks of what a command prints.
# The host and the guests share this file, so it must work in bash and in busybox's sh.

# verdict NAME COMMAND...: print "ok - NAME" if the command succeeds, and else "not ok - NAME".
# The command runs in a subshell, where a pipe fails if any part of it does. The shell
# ignores "set -e" there, so a function that is a check must join its steps with "&&".
verdict() {
	local name="$1"

	shift
	# shellcheck disable=SC3040
	if (set -o pipefail && "$@" 2>&1 | as_comments); then
		echo "ok - $name"
	else
		echo "not ok - $name"
	fi
}

# A command's output must neither pass for a verdict, nor leave a line unfinished before one.
as_comments() {
	local line

	while IFS= read -r line || [ "$line" ]; do
		printf '# %s\n' "$line"
	done
}

# has_line PATTERN TEXT: with no pipe, which would break when grep stops at the first match.
has_line() {
	grep -q -- "$1" <<-END
		$2
	END
}

# show_failure OUTPUT REASON: print both, and fail.
show_failure() {
	printf '%s\n' ${1:+"$1"} "$2"
	return 1
}

# The checks below run the command themselves, and so see its status. A check such as
# "diff /dev/null <(COMMAND)" does not, and passes when the command crashes.

# silent COMMAND...: the command succeeds, and prints nothing.
silent() {
	local output

	output=$("$@" 2>&1) || show_failure "$output" "this ended with status $?: $*" || return
	[ -z "$output" ] || show_failure "$output" "this was not silent: $*"
}

# prints PATTERN COMMAND...: the command succeeds, and prints a line that matches.
prints() {
	local pattern="$1" output

	shift
	output=$("$@" 2>&1) || show_failure "$output" "this ended with status $?: $*" || return
	printf '%s\n' "$output"
	has_line "$pattern" "$output" || show_failure '' "no line matches: $pattern"
}

# omits PATTERN COMMAND...: the command succeeds, and prints no line that matches.
omits() {
	local pattern="$1" output status=0

	shift
	output=$("$@" 2>&1) || show_failure "$output" "this ended with status $?: $*" || return
	has_line "$pattern" "$output" || status=$?
	[ $status = 1 ] || show_failure "$output" "no line should match: $pattern"
}

# prints_exactly TEXT COMMAND...: the command succeeds, and its standard output is TEXT.
# An empty TEXT fails, since it may be all that a crashed "$(...)" has left.
prints_exactly() {
	local wanted="$1" output

	shift
	[ "$wanted" ] || show_failure '' "there is no text to compare with: $*" || return
	output=$("$@") || show_failure "$output" "this ended with status $?: $*" || return
	[ "$output" = "$wanted" ] || show_failure "$output" "that should have been: $wanted"
}

# refuses PATTERN COMMAND...: the command fails, and prints a line that matches.
refuses() {
	local pattern="$1" output

	shift
	! output=$("$@" 2>&1) || show_failure "$output" "this should have failed: $*" || return
	printf '%s\n' "$output"
	has_line "$pattern" "$output" || show_failure '' "no line matches: $pattern"
}
