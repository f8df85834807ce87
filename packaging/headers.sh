# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0-only
# Which package has a kernel's headers. For "make", "make install" and the Debian package.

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
	[ -e $boot/config.txt ] || boot=/boot
	# These choose another file than the usual one.
	! grep -Eqs '^[[:space:]]*(kernel|os_prefix)=' $boot/config.txt || return 1
	if board_is brcm,bcm2711; then
		[ -s $boot/kernel7l.img ]
	else
		board_is 'brcm,bcm\(2709\|2710\|283[67]\)' && [ -s $boot/kernel7.img ]
	fi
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
}

armbian() {
	sed -n "s/^$1=//p" /etc/armbian-release 2>/dev/null | tr -d '"' | tail -n 1
}

# headers_package RELEASE: as apt names it.
headers_package() {
	case $1 in
	*-rpi-*) echo "linux-headers-rpi-${1##*-rpi-}" ;;
	*-v[678]+ | *-v7l+) echo raspberrypi-kernel-headers ;;
	*)
		if [ "$(armbian BRANCH)" ]; then
			echo "linux-headers-$(armbian BRANCH)-$(armbian LINUXFAMILY)"
		elif [ -e /etc/armbian-release ]; then
			# Armbian adds BRANCH at boot, and not for every kernel. The release ends in both.
			echo "linux-headers-${1#*-}"
		elif board_is raspberrypi, && [ -z "${1##*[0-9]+}" ]; then
			echo raspberrypi-kernel-headers
		else
			echo "linux-headers-$1"
		fi
		;;
	esac
}

# require_headers RELEASE
require_headers() {
	! has_headers "$1" || return 0
	refuse_if_hopeless "$1"
	command -v apt-get >/dev/null ||
		die "the headers for Linux $1 are missing. Install their package first: it is" \
			"kernel-devel on Fedora, linux-headers on Arch, and linux-lts-dev or linux-rpi-dev on Alpine."
	die "the headers for Linux $1 are missing. Install them first:" \
		"    sudo apt install $(headers_package "$1")" \
		"If that brings a newer kernel's headers, upgrade to that kernel and reboot."
}
