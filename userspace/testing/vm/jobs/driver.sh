# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The test jobs for the driver itself.

FEW_BUSES='-T starts_from_any_state -v gpio4 -v gpio4_read -v backpack'

job_stock() {
	counted stock stock '' basics writes settings panels wiring boards text terminal frames font \
		scrolling popups places
}

job_kunit() {
	local folder=$BUILD/kunit kernel root source

	kernel=$("$HOST/kernel" stock)
	source=$("$HOST/kernel" source)
	copy_sources "$folder"
	cp -p "$TESTING"/vm/kunit/* "$folder"
	if [[ ! -d $folder/lib ]]; then
		cp -r "$source/lib/kunit" "$folder/lib"
		# The field that compat.h puts in this one's place has no type.
		sed -i 's/(current->kunit_test,/((struct kunit *)current->kunit_test,/' "$folder/lib/test.c"
	fi
	kbuild "$kernel" "$folder"

	root=$(prepare kunit "$kernel" kunit)
	install -Dt "$root/kunit" "$folder"/*.ko
	boot "$kernel" "$root" '' "${VIRT[@]}"
}

job_repair() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	root=$(prepare repair "$kernel" stress repair glitch neighbour)
	add_debian_module "$root" "$kernel" i2c-mux
	add_debian_module "$root" "$kernel" i2c-mux-pca954x
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}"
}

# The campaign, in two halves. It takes too long to be among the usual jobs.
job_campaign_gpio() {
	counted campaign_gpio stock faults=1000 'campaign -V backpack_read -V expander -V plate'
}

job_campaign_i2c() {
	counted campaign_i2c stock faults=1000 'campaign -v backpack_read -v expander -v plate'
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

# make_tree ROOT DTSI [QEMU ARGUMENT...]: ROOT.dtb, the machine's own tree with this added.
make_tree() {
	qemu-system-aarch64 "${VIRT[@]}" "${@:3}" -display none -machine dumpdtb="$1.dtb"
	dtc -q -I dtb "$1.dtb" | cat - "$TESTING"/selftests/rig/{"$2",trigger.dtsi} >"$1.dts"
	dtc -q -@ -o "$1.dtb" "$1.dts"
}

# add_overlay ROOT OVERLAY PARAMETER...
add_overlay() {
	"$TOP/dts/compile" mainline "$2" "$1.dtbo"
	"$HOST/apply-overlay" "$1.dtb" "$1.dtb" "$1.dtbo" "${@:3}"
}

# Our overlays, each on a bus of its own, and the boards that have a colour or buttons.
job_overlays() {
	local kernel root name

	kernel=$("$HOST/kernel" stock)
	# Two tests need two CPUs to mean anything, and are left to job_debug.
	root=$(prepare overlays "$kernel" 'overlays -T the_trigger_and_its_leds_come_and_go' \
		'colour -T leds_and_buttons_outlast_unbinding_and_bus_faults' plate)
	add_lcdctl "$root" lcdctl bookworm
	for name in evdev i2c-dev pwm_bl; do
		add_debian_module "$root" "$kernel" $name
	done

	make_tree "$root" overlays.dtsi
	add_overlay "$root" hd44780 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10 pwm_bl
	# The simulator's GPIO chip has no pin controller.
	fdtput -d "$root.dtb" /pwm pinctrl-0 pinctrl-names
	add_overlay "$root" hd44780-mcp23008 i2c-path=/mcp23008 backlight_timeout_ms=500
	add_overlay "$root" hd44780-mcp23017 i2c-path=/mcp23017
	add_overlay "$root" hd44780-st7032 i2c-path=/st7032 contrast=40 supply_5v
	add_overlay "$root" hd44780-aip31068 rgb_addr=0x60
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}" -dtb "$root.dtb"
}

# KASAN and lockdep, on two CPUs that truly run at once.
job_debug() {
	local kernel root

	kernel=$("$HOST/kernel" debug)
	root=$(prepare debug "$kernel" kunit lifecycle tree 'stress -v gpio4 -v backpack' \
		'settings -T the_oscillator_sets_the_pace' \
		'colour -t leds_and_buttons_outlast_unbinding_and_bus_faults' \
		'overlays -t the_trigger_and_its_leds_come_and_go' \
		'boards -t open_drain_lines_are_not_set_from_the_timer' \
		'frames -t short_reads_of_a_row_see_one_line' \
		'frames -t a_values_newline_is_no_value_however_many_others_write' \
		'popups -t the_newest_is_on_top_and_there_are_256_at_most' \
		'terminal -T two_writers_never_mix_their_rows -T an_empty_one_leaves_the_screen_alone')
	make_tree "$root" tree.dtsi -smp 2
	dtc -q -o "$root/tree.dtbo" "$TESTING/selftests/rig/tree.dtso"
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
		[[ $ending == reboot:* ]] && timed=on || timed=off
		grep -o 'sim\..: light o[nf]*' "$log" | sort | prints_exactly \
			"$(printf 'sim.%s\n' '0: light on' '1: light off' "2: light $timed" '3: light off')" cat
		echo "ok - and a dark light dark, and one with a timeout $timed"
	done
	echo "job status 0"
}

stop_when_halted() {
	local line

	while read -r line; do
		[[ $line != *'System halted'* ]] || kill "$(<"$1")"
	done
}

# The README's own demo.
job_pi() {
	local command output

	command=$(sed -n "s/.*make demo CMD='\([^']*\)'.*/\1/p" "$TOP/README.md")
	output=$("$HOST/demo" "$command; sudo lcdctl setup; lcdctl doctor
		grep interrupt_ /sys/kernel/debug/*-sim/0/state")
	echo "$output"
	grep -q '^|hello  *|' <<<"$output"
	grep -q '^interrupt_strobes [1-9]' <<<"$output"
	echo "ok - hello on the Raspberry Pi, from the timer"
	grep -q '/dev/lcd is running, so there is nothing to set up' <<<"$output"
	grep -q '^/dev/lcd is working' <<<"$output"
	echo "ok - and the README's setup and doctor say that the display is there"
	echo "job status 0"
}
