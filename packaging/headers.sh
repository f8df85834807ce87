# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0-only
# Whether a kernel will do, and which packages have its headers. For "make", "make install",
# the Debian package and "lcdctl doctor".

board_is() {
	grep -qs "$1" /sys/firmware/devicetree/base/compatible
}

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# The running kernel. But in a chroot, or after an upgrade, that is not among those installed.
release_to_build_for() {
	release=$(uname -r)
	if [ ! -d "/lib/modules/$release" ]; then
		for folder in /lib/modules/*; do
			[ ! -d "$folder" ] || release=${folder##*/}
			! has_headers "$release" || break
		done
	fi
	echo "$release"
}

# Whether this Pi would start with arm_64bit=0. Without the right file, it would not.
has_32_bit_kernel() {
	boot=/boot/firmware
	[ -e $boot/config.txt ] || boot=/boot/efi
	[ -e $boot/config.txt ] || boot=/boot
	# These choose another file than the usual one.
	! grep -Eqs '^[[:space:]]*(kernel|os_prefix)=' $boot/config.txt || return 1
	if board_is brcm,bcm2711; then
		[ -s $boot/kernel7l.img ]
	else
		board_is 'brcm,bcm\(2709\|2710\|283[67]\)' && [ -s $boot/kernel7.img ]
	fi
}

# refuse_if_old RELEASE
refuse_if_old() {
	case $1 in
	[1-5].* | 6.0 | 6.0[!0-9]*)
		die "Linux $1 is too old: the driver needs Linux 6.1 or later." \
			"Upgrade the kernel, reboot, and try again."
		;;
	esac
}

# refuse_if_built_in FILE...: a kernel's .config or modules.builtin, where they exist.
refuse_if_built_in() {
	! grep -Eqs '^CONFIG_HD44780=y|/hd44780\.ko$' "$@" ||
		die "this kernel has its own hd44780 driver built in (CONFIG_HD44780=y), so it cannot load this one." \
			"Build the kernel with CONFIG_HD44780=m, or without it, and try again."
}

# refuse_if_unfit RELEASE: whether or not its headers are there.
refuse_if_unfit() {
	refuse_if_old "$1"
	refuse_if_built_in "/lib/modules/$1/modules.builtin" "/lib/modules/$1/build/.config"
}

# is_from_rpi_update RELEASE: that tool leaves a mark, which outlasts a return to a packaged kernel.
is_from_rpi_update() {
	[ -e /boot/firmware/.firmware_revision ] || [ -e /boot/.firmware_revision ] || return 1
	[ "${1%+}" != "$1" ] && ! dpkg-query -S "/lib/modules/$1" >/dev/null 2>&1
}

# refuse_if_hopeless RELEASE: no package would help.
refuse_if_hopeless() {
	case $(dpkg --print-architecture 2>/dev/null):$1 in
	armhf:*-v8* | armhf:*-2712*)
		set -- "Linux $1 is a 64-bit kernel, and no module for it can be" \
			"built on this 32-bit system. Install the 64-bit Raspberry Pi OS."
		! has_32_bit_kernel || die "$@" "Or add arm_64bit=0 to $boot/config.txt and reboot."
		die "$@"
		;;
	esac
	! is_from_rpi_update "$1" ||
		die "Linux $1 came from rpi-update, and no package has its headers." \
			"Go back to the packaged kernel, and reboot:" \
			"    sudo apt install --reinstall raspi-firmware" \
			"On a system that lacks that package, reinstall raspberrypi-kernel and raspberrypi-bootloader." \
			"Or keep this kernel, and get its sources with the tool rpi-source."
}

armbian() {
	sed -n "s/^$1=//p" /etc/armbian-release 2>/dev/null | tr -d '"' | tail -n 1
}

# apt_knows PACKAGE: by its very name. apt takes one that it does not know for a pattern.
apt_knows() {
	apt-cache show "$1" 2>/dev/null | grep -xF "Package: $1" >/dev/null
}

# headers_metapackage RELEASE: the package that follows this kind of kernel through upgrades.
headers_metapackage() {
	case $1 in
	*-rpi-*) echo "linux-headers-rpi-${1##*-rpi-}" ;;
	*-*) echo "linux-headers-$(echo "$1" | sed -E 's/^[^-]*(-[0-9][^-]*)?-//')" ;;
	esac
}

# headers_names RELEASE: each name that a system might have for them.
headers_names() {
	echo "linux-headers-$1"
	# DietPi has Armbian's kernels, and only the package of the kernel tells their branch.
	dpkg-query -S "/boot/vmlinuz-$1" "/lib/modules/$1" 2>/dev/null |
		sed -nE 's/-unsigned//; s/^(.*, )?linux-image(-[^:, ]+).*/linux-headers\2/p' || true
	[ ! "$(armbian BRANCH)" ] || echo "linux-headers-$(armbian BRANCH)-$(armbian LINUXFAMILY)"
	headers_metapackage "$1"
	case $1 in
	*-v[678]+ | *-v7l+) echo raspberrypi-kernel-headers ;;
	*[0-9]+) ! board_is raspberrypi, || echo raspberrypi-kernel-headers ;;
	esac
}

# headers_packages RELEASE: those of the names that apt has, on one line.
headers_packages() {
	for name in $(headers_names "$1" | awk '!seen[$0]++'); do
		! apt_knows "$name" || echo "$name"
	done | xargs
}

# require_headers RELEASE
require_headers() {
	refuse_if_unfit "$1"
	! has_headers "$1" || return 0
	refuse_if_hopeless "$1"
	command -v apt-get >/dev/null ||
		die "the headers for Linux $1 are missing. Install their package first: it is" \
			"kernel-devel on Fedora, linux-headers on Arch, and linux-lts-dev or linux-rpi-dev on Alpine."
	set -- "$1" "$(headers_packages "$1")"
	[ "$2" ] || die "the headers for Linux $1 are missing, and apt has no package of them." \
		"Run 'sudo apt update', and try again. If that does not help, upgrade the kernel" \
		"and reboot, or get the headers from where this kernel came from."
	die "the headers for Linux $1 are missing. Install them first:" \
		"    sudo apt install $2" \
		"If that brings only a newer kernel's headers, upgrade to that kernel and reboot."
}
