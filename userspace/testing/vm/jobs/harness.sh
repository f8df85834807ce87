# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The harness's own checks must be able to fail. These tests are part of the job "scripts".

# crash_after TEXT: print the text, and die of a signal.
crash_after() {
	# shellcheck disable=SC2016
	sh -c 'printf %s "$1"; kill -KILL $$' - "$1"
}

crash_in_a_pipe() {
	crash_after '' | cat
}

# must_fail COMMAND...: this judges without verdict(), which is under test.
must_fail() {
	local output

	output=$(verdict name "$@")
	[[ ${output##*$'\n'} == 'not ok - name' ]] || die "this check did not fail: $*"
	echo "ok - this check fails: $*"
}

check_verdicts() {
	must_fail crash_after 'an unfinished line'
	must_fail crash_in_a_pipe
	must_fail silent crash_after ''
	must_fail silent echo text
	must_fail prints text crash_after text
	must_fail prints text echo other
	must_fail omits text crash_after ''
	must_fail omits text echo text
	must_fail prints_exactly text crash_after text
	must_fail prints_exactly text echo text and more
	must_fail prints_exactly '' true
	must_fail refuses text echo text
	must_fail refuses text crash_after other
}
