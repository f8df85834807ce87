# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The test jobs for the driver itself.

FEW_BUSES='-T starts_from_any_state -v gpio4 -v gpio4_read -v backpack'

job_stock() {
	counted stock stock '' basics writes settings panels wiring text terminal frames font
}

job_repair() {
	counted repair stock '' stress repair campaign
}

# The whole campaign, in two halves. It takes too long to be among the usual jobs.
job_campaign_gpio() {
	counted campaign_gpio stock faults=1000 'campaign -V backpack_read -V expander'
}

job_campaign_i2c() {
	counted campaign_i2c stock faults=1000 'campaign -v backpack_read -v expander'
}

job_rt() {
	local kernel root

	kernel=$("$HOST/kernel" rt)
	root=$(prepare rt "$kernel" "basics $FEW_BUSES" 'stress -V sleeping')
	boot "$kernel" "$root" '' "${VIRT[@]}" -smp 2
}

job_lowres() {
	counted lowres stock highres=off "basics $FEW_BUSES" 'stress -v gpio4'
}

job_peer() {
	counted peer stock '' peer
}

# KASAN and lockdep, on two CPUs that truly run at once.
job_debug() {
	local kernel root

	kernel=$("$HOST/kernel" debug)
	root=$(prepare debug "$kernel" kunit lifecycle tree 'stress -v gpio4 -v backpack' settings \
		'frames -v gpio4 -t short_reads_of_a_row_see_one_line' \
		'terminal -T two_writers_never_mix_their_rows -T an_empty_one_leaves_the_screen_alone')
	qemu-system-aarch64 "${VIRT[@]}" -smp 2 -display none -machine dumpdtb="$root.dtb"
	dtc -q -I dtb "$root.dtb" | cat - "$TESTING/selftests/tree.dtsi" >"$root.dts"
	dtc -q -@ -o "$root.dtb" "$root.dts"
	dtc -q -o "$root/tree.dtbo" "$TESTING/selftests/tree.dtso"
	boot "$kernel" "$root" 'kunit.enable=1 suspend.pm_test_delay=0' \
		"${VIRT[@]}" -smp 2 -dtb "$root.dtb"
}

# The simulator prints each panel as the machine goes down.
job_power() {
	local kernel root ending log

	kernel=$("$HOST/kernel" stock)
	root=$(prepare power "$kernel")
	cp "$GUEST/power-job" "$root/job"
	for ending in reboot:Rebooting halt:Halted 'poweroff:Power off'; do
		log=$root.${ending%:*}.log
		boot "$kernel" "$root" "action=${ending%:*}" "${VIRT[@]}" "${COUNTED[@]}" \
			-pidfile "$root.pid" | tee "$log" | stop_when_halted "$root.pid"
		cat "$log"
		grep -q "sim.0: glass |${ending#*:} *| *|" "$log"
		grep -q 'sim.1: glass |Goodbye *| *|' "$log"
		grep -q 'sim.2: glass |kept *| *|' "$log"
		echo "ok - ${ending%:*} leaves each display's message"
	done
	echo "job status 0"
}

stop_when_halted() {
	local line

	while read -r line; do
		[[ $line != *'System halted'* ]] || kill "$(<"$1")"
	done
}

# The README's own first command.
job_pi() {
	local command output

	command=$(sed -n "s/^make demo CMD='\(.*\)'$/\1/p" "$TOP/README.md")
	output=$("$HOST/demo" "$command; grep interrupt_ /sys/kernel/debug/*-sim/0/state")
	echo "$output"
	grep -q '^|hello  *|' <<<"$output"
	grep -q '^interrupt_strobes [1-9]' <<<"$output"
	echo "ok - hello on the Raspberry Pi, from the timer"
	echo "job status 0"
}
