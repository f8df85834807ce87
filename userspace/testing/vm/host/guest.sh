# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Building a guest's root folder, and booting it.

# shellcheck source=userspace/testing/vm/host/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

need qemu-system-arm cpio

IS_SOURCE=(\( -name '*.[ch]' ! -name '*.mod.c' -o -name Makefile -o -name Kbuild -o -name '*.mk'
	-o -name changelog \))

fetch_busybox() {
	unpack "$1" busybox-static
}

# kbuild KERNEL FOLDER [MAKE ARGUMENT...]: unless that is done. Make takes seconds to find out.
kbuild() {
	local state

	state="$* $(flock "$2" find "$2" "${IS_SOURCE[@]}" -printf '%p %T@\n' | sort | cksum)"
	[[ -e $2/built && $(<"$2/built") == "$state" ]] && return
	quietly kbuild_aloud "$@"
	echo "$state" >"$2/built"
}

# No BTF is made, so there is no call for the pahole that the kernel was built with.
kbuild_aloud() {
	PATH=$1/toolchain:$PATH flock "$2" make -s -C "$1/build" M="$2" -j"$(nproc)" \
		CONFIG_DEBUG_INFO_BTF_MODULES= PAHOLE=false CONFIG_PAHOLE_VERSION=0 "${@:3}" modules
}

# Each kernel builds in its own copy of the sources, which leaves the tree clean.
copy_sources() {
	mkdir -p "$1"
	(cd "$TOP" &&
		find Kbuild debian drivers include "${IS_SOURCE[@]}" -exec flock "$1" cp -pu --parents -t "$1" {} +)
}

# build_modules KERNEL [MAKE ARGUMENT...]: print the folder that holds them.
build_modules() {
	local folder=$BUILD/${1##*/}/modules

	copy_sources "$folder"
	kbuild "$1" "$folder" CONFIG_HD44780_SIM=m "${@:2}"
	echo "$folder"
}

# add_peer ROOT KERNEL: in /peer, the kernel's own driver to compare with, and those for the
# boards' other chips that Debian leaves out. The matrix's kernels get only the PCF8574's.
add_peer() {
	local folder=$BUILD/${2##*/}/peer source objects=

	mkdir -p "$folder"
	if [[ -e $2/gpio-pcf857x.c ]]; then
		cp -pu "$2/gpio-pcf857x.c" "$folder"
	else
		source=$("$HOST/kernel" source)
		cp -pu "$source"/drivers/auxdisplay/{charlcd,hd44780_common}.[ch] \
			"$source"/drivers/{auxdisplay/hd44780.c,gpio/gpio-pcf857x.c} \
			"$source"/drivers/{leds/leds.h,leds/leds-pca963x.c,pwm/pwm-gpio.c} \
			"$source"/drivers/pinctrl/pinctrl-mcp23s08{.[ch],_i2c.c} "$folder"
		objects='charlcd.o hd44780_common.o hd44780.o leds-pca963x.o'
		! grep -qx CONFIG_PINCTRL=y "$2/build/.config" ||
			objects+=' pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o pwm-gpio.o'
	fi
	# shellcheck disable=SC2016
	[[ -e $folder/Kbuild ]] ||
		echo 'obj-m := $(PEERS) $(if $(CONFIG_GPIO_PCF857X),,gpio-pcf857x.o)' >"$folder/Kbuild"
	kbuild "$2" "$folder" PEERS="$objects"
	install -D -t "$1/peer" "$folder"/*.ko
}

# new_root ROOT KERNEL [MAKE ARGUMENT...]: busybox, /init, and our modules in /modules.
new_root() {
	local root=$1 busybox modules

	busybox=$(cached busybox fetch_busybox)
	modules=$(build_modules "${@:2}")
	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,etc,proc,sys,tmp,modules}
	find "$busybox" -path '*/bin/busybox' -exec cp {} "$root/bin" \;
	cp "$GUEST/init" "$root"
	flock "$modules" find "$modules" -name '*.ko' -exec cp {} "$root/modules" \;
	"${CROSS_COMPILE}strip" -g "$root"/modules/*.ko
}

# add_debian_module ROOT KERNEL NAME
add_debian_module() {
	find "$2/modules/" -name "$3.ko*" -exec xz -dcf {} \; >"$1/modules/$3.ko"
}

# Guest time counts instructions, one nanosecond each, and skips idle time: runs
# repeat exactly, and the bus's sub-microsecond phases mean something.
# shellcheck disable=SC2034,SC2054
COUNTED=(-icount shift=0,sleep=off)
# shellcheck disable=SC2034
VIRT=(-M virt -cpu cortex-a53 -m 512M -nic none)

# Kernel arguments for every guest. A task that oopses may die with locks held, and the guest
# would then hang. So an oops panics, a panic reboots at once, and QEMU's -no-reboot ends there.
END_AT_OOPS='oops=panic panic=-1'
# The first line of an oops, on arm64 or x86-64, or of a panic that has no oops.
OOPS_BEGINS='Unable to handle kernel|Internal error|kernel BUG at|BUG:|Oops:|Kernel panic'

# has_panicked LOG
has_panicked() {
	grep -qa 'Kernel panic' "$1"
}

# show_oops LOG: print the console from the first oops to the panic, after a few lines of context.
show_oops() {
	grep -aE -m1 -B5 -A150 "$OOPS_BEGINS" "$1" | sed -n '0,/Kernel panic/p'
}

# boot KERNEL ROOT 'KERNEL ARGUMENTS' QEMU ARGUMENT...: run the guest's /job.
boot() {
	local kernel=$1 root=$2 arguments=$3

	(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$root.cpio"
	# As a tmpfs, the root could take only half of the memory that its own image leaves.
	timeout --foreground "${BOOT_TIMEOUT:-1200}" qemu-system-aarch64 -no-reboot -display none \
		-monitor none -chardev stdio,id=console,signal=off -serial chardev:console \
		-kernel "$kernel/Image" -initrd "$root.cpio" \
		-append "console=ttyAMA0 loglevel=5 $END_AT_OOPS rootfstype=ramfs $arguments" "${@:4}"
}

# run_job, with boot's arguments: print what the job wrote after a line "job begins",
# and fail if it did.
run_job() {
	local log=$2.log status

	boot "$@" </dev/null | tr -d '\r' >"$log" ||
		die "the emulated machine did not start, or did not end within ${BOOT_TIMEOUT:-1200} s" \
			"its console is in $log. BOOT_TIMEOUT= sets that time"
	if has_panicked "$log"; then
		show_oops "$log" >&2
		die "the kernel of the emulated machine crashed" "the whole console is in $log"
	fi
	sed -n '0,/^job begins$/d; /^job status/q; p' "$log"
	status=$(sed -n 's/^job status //p' "$log")
	[[ $status ]] || die "the emulated machine stopped before its job was done" "its console is in $log"
	((status == 0)) || die "the job in the emulated machine ended with status $status" \
		"what it printed is above, and the whole console is in $log"
}
