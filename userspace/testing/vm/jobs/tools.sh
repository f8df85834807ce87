# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The test jobs for lcdctl, and for real programs: the examples and the manual too.

# shellcheck source=userspace/testing/vm/host/programs.sh
. "$HOST/programs.sh"
# shellcheck source=userspace/testing/vm/host/manual.sh
. "$HOST/manual.sh"

# tools_root JOB KERNEL TEST...: as prepare, with all that lcdctl's tests need but lcdctl.
tools_root() {
	local root firmware

	firmware=$(SUITE=bookworm cached raspi-firmware-bookworm fetch_raspi_firmware)
	root=$(prepare "$@")
	cp -r "$TESTING"/{released,selftests/lcdctl/mock-dtoverlay} \
		"$firmware/etc/kernel/postinst.d/z50-raspi-firmware" "$root"
	install -Dt "$root/usr/local/lib/hd44780" "$TOP"/packaging/{check-kernel,errors.sh,headers.sh,migrate}
	add_debian_module "$root" "$2" i2c-dev
	make_tree "$root" overlays.dtsi
	echo "$root"
}

TOOL_TESTS=(lcdctl pipes container sharing fields pages released doctor setup setup_trouble
	setup_again save)
SLOW_TOOL_TESTS=(config_txt selftest setup_running large_input)

job_tools() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	root=$(tools_root tools "$kernel" "${TOOL_TESTS[@]}")
	add_lcdctl "$root" lcdctl bookworm
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}" -dtb "$root.dtb"
}

job_slow_tools() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	root=$(tools_root slow_tools "$kernel" "${SLOW_TOOL_TESTS[@]}" first_light)
	add_lcdctl "$root" lcdctl bookworm
	add_lcdctl "$root" lcdctl-gpiod2 trixie
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}" -dtb "$root.dtb"
}

# Both of those, with the C library of Alpine and OpenWrt.
job_musl() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	# One test wants the bridge's memory the same to the page, which musl's malloc does not keep.
	root=$(tools_root musl "$kernel" "${TOOL_TESTS[@]}" "${SLOW_TOOL_TESTS[@]}" \
		'first_light -v gpiod1' 'bridge -T sleeps_when_idle_and_does_not_grow')
	add_musl_lcdctl "$root"
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}" -dtb "$root.dtb"
}

# The bridge, and the programs that it is for. One of them reads the plate's buttons.
job_bridge() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	root=$(prepare bridge "$kernel" bridge clients encodings)
	add_lcdctl "$root" lcdctl bookworm
	add_clients "$root"
	cp -r "$TOP"/{userspace/examples,packaging/lcd-bridge.service} "$TESTING/released" "$root"
	add_debian_module "$root" "$kernel" evdev
	make_tree "$root" overlays.dtsi
	add_overlay "$root" hd44780-mcp23017 i2c-path=/mcp23017
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}" -dtb "$root.dtb"
}

# ioctls_in_c ARCHITECTURE: our two numbers, by that architecture's header in the kernel's source.
ioctls_in_c() {
	local folder=$BUILD/ioctls/$1 header

	header=$("$HOST/kernel" source)/arch/$1/include/uapi/asm/ioctl.h
	mkdir -p "$folder/asm"
	[[ ! -e $header ]] || cp "$header" "$folder/asm"
	echo 'int main(void) { printf("%u %u", (int)HD44780_GET_GLASS, (int)HD44780_BEGIN_POPUP); }' |
		gcc -I"$folder" -I"$TOP/include/uapi" -include stdio.h -include linux/hd44780.h \
			-o "$folder/print" -xc - && "$folder/print"
}

check_ioctl_numbers() {
	local pair

	need python3
	for pair in arm64:aarch64 arm:armv6l riscv:riscv64 mips:mips64 powerpc:ppc sparc:sparc64 \
		alpha:alpha parisc:parisc; do
		verdict "Python has the ioctls of ${pair#*:}" prints_exactly "$(ioctls_in_c "${pair%:*}")" \
			env PYTHONPATH="$TOP/userspace/python" python3 -Bc \
			"from hd44780.device import ioctl_numbers; print(*ioctl_numbers('${pair#*:}'))"
	done
}

job_python() {
	local kernel root

	check_ioctl_numbers
	kernel=$("$HOST/kernel" stock)
	root=$(prepare python "$kernel" displays charlcd lcddriver rpi_lcd beside)
	add_lcdctl "$root" lcdctl bookworm
	add_programs "$root"
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}"
}

job_programs() {
	local kernel root

	kernel=$("$HOST/kernel" stock)
	root=$(prepare programs "$kernel" programs manual recipes)
	add_lcdctl "$root" lcdctl bookworm
	add_programs "$root"
	cp -r "$TOP/userspace/examples" "$TESTING"/selftests/{interface/curses-frames,lcdctl/mpd}.py "$root"
	add_manual_blocks "$root"
	add_recipes "$root"
	"${CROSS_COMPILE}gcc" -Wall -Wextra -Werror -static -o "$root/counter" "$root/counter.c"
	boot "$kernel" "$root" '' "${VIRT[@]}" "${COUNTED[@]}"
}
