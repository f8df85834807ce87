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

# The selftest is a mock that lists its names as the kselftest harness does.
check_selftest_names() {
	local long=a_variant_that_overflows_its_column options
	local check=("$GUEST/check-names" "$SCRIPTS/selftest")

	install /dev/stdin "$SCRIPTS/selftest" <<-END
		#!/bin/sh
		printf '%-20s %-25s %s\n' '# FIXTURE' VARIANT TEST bus gpio4 starts '' $long stops \\
			'' backpack '' plain '' waits >&2
	END
	verdict "names that a selftest has are taken" \
		silent "${check[@]}" -T stops -t waits -v gpio4 -V backpack -v $long -f plain
	for options in '-t start' '-T gpio4' '-v waits' '-V gpio' '-F starts'; do
		# shellcheck disable=SC2086
		verdict "$options is refused, even beside good names" \
			refuses "has no .* called ${options#* }$" "${check[@]}" -v gpio4 $options -t starts
	done
	verdict "so is a name with no option" refuses 'ignore these words: stops' "${check[@]}" -t starts stops
	verdict "and a selftest that does not exist" \
		refuses 'absent is not a selftest' "$GUEST/check-names" "$SCRIPTS/absent"
}

# ci_ending TARGET COMMAND: print the last line and the status of .ci/run, with a mock of make.
# That runs COMMAND for TARGET. Each other step passes, a step of tests with two of them.
ci_ending() {
	local status=0

	install -D /dev/stdin "$SCRIPTS/ci/make" <<-END
		#!/bin/sh
		case \$2 in
		$1) $2 ;;
		campaign | test*) echo '2 passed, 0 failed' ;;
		esac
	END
	PATH=$SCRIPTS/ci:$PATH "$TOP/.ci/run" &>"$SCRIPTS/said" || status=$?
	echo "$(tail -n 1 "$SCRIPTS/said"): $status"
}

check_ci_counts() {
	local target

	verdict ".ci/run sums the counts of its steps" prints_exactly '6 passed, 0 failed: 0' ci_ending lint true
	verdict "and of one that fails" prints_exactly "5 passed, 2 failed: $EXPLAINED" \
		ci_ending test-all 'echo 3 passed, 2 failed; exit 2'
	for target in lint fuzz campaign; do
		verdict "a step that dies before its counts is a failure: $target" \
			prints_exactly "0 passed, 1 failed: $EXPLAINED" ci_ending $target 'printf half; exit 2'
	done
	verdict "and so is one that dies after them" prints_exactly "7 passed, 1 failed: $EXPLAINED" \
		ci_ending test 'echo 3 passed, 0 failed; exit 2'
	# shellcheck disable=SC2016
	verdict "and a signal" prints_exactly "4 passed, 1 failed: $EXPLAINED" ci_ending test 'kill $PPID'
}
