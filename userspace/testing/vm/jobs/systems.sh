# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Other systems than 64-bit Raspberry Pi OS: what the install does there. This job needs no
# machine. Each system is a folder, with this machine's programs.

SYSTEM=$BUILD/roots/systems

# mock NAME SCRIPT
mock() {
	printf '#!/bin/sh\n%s\n' "$2" >"$SYSTEM/mocks/$1"
	chmod +x "$SYSTEM/mocks/$1"
}

# put FILE [LINE...]
put() {
	printf '%s\n' "${@:2}" | install -Dm644 /dev/stdin "$SYSTEM$1"
}

# new_system ARCHITECTURE RELEASE [COMPATIBLE...]: with no headers and no DKMS.
new_system() {
	local entry

	rm -rf "$SYSTEM"
	mkdir -p "$SYSTEM"/{boot,dev,etc,host,mocks,proc,src,tmp,"usr/lib/modules/$2",usr/share/dkms}
	for entry in /usr/{bin,lib64,share/dpkg} /usr/lib/{apt,*-linux-gnu*,ld-*}; do
		[[ ! -e $entry ]] || ln -s "/host${entry#/usr}" "$SYSTEM$entry"
	done
	ln -s usr/{bin,lib,lib64} "$SYSTEM"
	cp -a /etc/alternatives "$SYSTEM/etc"
	mock uname "echo $2"
	mock dpkg "echo $1"
	(($# < 3)) || printf '%s\0' "${@:3}" |
		install -D /dev/stdin "$SYSTEM/sys/firmware/devicetree/base/compatible"
}

# in_system COMMAND...: as its root, who can change nothing outside it.
in_system() {
	# shellcheck disable=SC2016
	unshare --map-root-user --mount sh -ec '
		mount --rbind /dev "$0/dev"
		mount --rbind /proc "$0/proc"
		mount --bind -o ro /usr "$0/host"
		mount --bind -o ro "$TOP" "$0/src"
		exec /usr/sbin/chroot "$0" env -i PATH=/mocks:/usr/bin "$@"' "$SYSTEM" "$@"
}

# refusal_has PATTERN [PATTERN-THAT-IT-LACKS]
refusal_has() {
	local said

	! said=$(in_system /src/packaging/check-kernel 2>&1) && grep -q -- "$1" <<<"$said" &&
		! grep -q -- "${2-^$}" <<<"$said" && return
	echo "$said"
	return 1
}

# check_advice yes|no CHIP FILE...: whether a 32-bit system with these is told of arm_64bit=0.
check_advice() {
	local file

	new_system armhf 6.12.47+rpt-rpi-v8 raspberrypi,board "brcm,$2"
	for file in "${@:3}"; do
		put "/boot/${file%:*}" "${file#*:}"
	done
	if [[ $1 == yes ]]; then
		verdict "arm_64bit=0 is advised on a ${*:2}" refusal_has arm_64bit=0
	else
		verdict "arm_64bit=0 is not advised on a ${*:2}" refusal_has 'the 64-bit' arm_64bit
	fi
}

check_32_bit() {
	check_advice yes bcm2711 firmware/{config.txt,kernel7l.img}
	check_advice yes bcm2711 config.txt kernel7l.img
	check_advice yes bcm2837 firmware/{config.txt,kernel7.img}
	check_advice no bcm2711 firmware/{config.txt,kernel7.img}
	check_advice no bcm2711 firmware/config.txt config.txt kernel7l.img
	check_advice no bcm2711 firmware/{config.txt:kernel=kernel8.img,kernel7l.img}
	check_advice no bcm2837 firmware/{config.txt,kernel7l.img}
	check_advice no bcm2712 firmware/{config.txt,kernel7.img,kernel7l.img}
}

# apt_has PACKAGE...: a name that ends in "!" has a dependency that cannot be met.
apt_has() {
	local package

	mkdir -p "$SYSTEM"/{archive,etc/apt/apt.conf.d,var/{lib/apt/lists,cache/apt/archives}/partial}
	mkdir -p "$SYSTEM/var/lib/dpkg"
	touch "$SYSTEM/var/lib/dpkg/status"
	put /etc/apt/sources.list 'deb [trusted=yes] file:/archive ./'
	for package; do
		printf '%s\n' "Package: ${package%!}" 'Version: 1' 'Architecture: all' 'Filename: none' 'Size: 1'
		[[ $package != *! ]] || echo 'Depends: absent'
		echo
	done >"$SYSTEM/archive/Packages"
	quietly in_system /usr/bin/apt-get update
}

# is_installed PACKAGE FILE: as dpkg records it.
is_installed() {
	put "/var/lib/dpkg/info/$1.list" "$2"
	printf '%s\n' "Package: $1" 'Status: install ok installed' 'Version: 1' 'Architecture: all' \
		'Maintainer: none' 'Description: none' '' >>"$SYSTEM/var/lib/dpkg/status"
}

# try_install KNOWN-PACKAGE...: print what "make install" says, where apt only simulates.
# The install never gets to its end in these systems, so its status says nothing.
try_install() {
	local package

	apt_has "$@"
	# shellcheck disable=SC2016
	mock apt-get '[ "$1" != install ] || set -- --simulate "$@"; exec /usr/bin/apt-get "$@"'
	for package in cc dtc tic pkg-config udevadm; do
		mock $package true
	done
	in_system PREFIX=/usr/local /src/packaging/install 2>&1 || true
}

# asks_for 'PACKAGE...' KNOWN-PACKAGE...: what apt would install for "make install".
asks_for() {
	local said

	said=$(try_install "${@:2}") && echo "$said" &&
		awk '/^Inst / { print $2 }' <<<"$said" | sort | prints_exactly "$1" xargs
}

# asks_for_nothing PATTERN KNOWN-PACKAGE...: an install that crashes asks for nothing too,
# so PATTERN is what it must go on to say.
asks_for_nothing() {
	omits '^Inst ' prints "$1" try_install "${@:2}"
}

check_headers() {
	local release headers=linux-headers-current-sunxi64

	new_system arm64 6.12.43-current-sunxi64
	put /etc/armbian-release 'BOARD_NAME="Orange Pi Zero3"' LINUXFAMILY=sunxi64 BRANCH=current
	verdict "Armbian gets its headers" asks_for "dkms $headers" dkms $headers
	verdict "headers that cannot be installed stop nothing else" asks_for dkms dkms $headers!
	put /etc/armbian-release LINUXFAMILY=sunxi64
	apt_has $headers
	verdict "Armbian's headers are named with no BRANCH too" refusal_has "install $headers$"

	for release in arm64:6.1.21-v8+ armhf:6.1.21{-v7l,-v7,}+; do
		new_system "${release%:*}" "${release#*:}" raspberrypi,board
		verdict "a Pi with $release gets its headers" \
			asks_for 'dkms raspberrypi-kernel-headers' dkms raspberrypi-kernel-headers
	done

	new_system arm64 6.18.33-v8+ raspberrypi,board
	put /boot/firmware/.firmware_revision 0123abcd
	verdict "a kernel from rpi-update gets no headers that do not fit" \
		asks_for_nothing 'came from rpi-update' dkms raspberrypi-kernel-headers
	verdict "and is told what does help" refusal_has 'reinstall raspi-firmware' kernel-headers
	new_system arm64 6.1.21-v8+ raspberrypi,board
	put /boot/.firmware_revision 0123abcd
	apt_has
	is_installed raspberrypi-kernel /lib/modules/6.1.21-v8+
	verdict "back on the packaged kernel, it gets the headers" \
		asks_for 'dkms raspberrypi-kernel-headers' dkms raspberrypi-kernel-headers

	headers=(linux-headers-{6.12.47+rpt-,}rpi-v8)
	new_system arm64 6.12.47+rpt-rpi-v8 raspberrypi,board
	verdict "a newer Pi gets the running kernel's too" \
		asks_for "dkms ${headers[*]}" dkms "${headers[@]}"

	new_system arm64 6.6.16-sunxi64
	is_installed linux-image-current-sunxi64 /boot/vmlinuz-6.6.16-sunxi64
	verdict "DietPi gets the headers of the package that holds its kernel" \
		asks_for 'dkms linux-headers-current-sunxi64' dkms linux-headers-{current,edge}-sunxi64
	apt_has linux-headers-edge-sunxi64
	verdict "a package that apt does not have is not advised" refusal_has 'apt has no' 'apt install'

	new_system amd64 6.6.0+
	verdict "an unknown name stops nothing else, and is no pattern" \
		asks_for dkms dkms linux-headers-6.6.0-other raspberrypi-kernel-headers
}

check_upgrades() {
	local release flavour

	for release in 6.1.0-18-arm64:arm64 6.12.43+deb13-rt-arm64:rt-arm64; do
		flavour=linux-headers-${release#*:} release=${release%:*}
		new_system arm64 "$release"
		verdict "Debian's $release gets the headers of later kernels too" \
			asks_for "dkms linux-headers-$release $flavour" dkms "linux-headers-$release" "$flavour"
	done
	put "/usr/lib/modules/$release/build/Makefile"
	mock dkms true
	# The install stops at its first step after apt.
	mock make false
	verdict "even if it has its own" asks_for "$flavour" "linux-headers-$release" "$flavour"
	is_installed "$flavour" /usr/share/doc
	verdict "but only once" asks_for_nothing 'stopped at this step: Building' \
		"linux-headers-$release" "$flavour"

	for release in 5.15.0-91-generic 6.0.0-1-arm64; do
		new_system arm64 $release
		put /usr/lib/modules/$release/build/Makefile
		verdict "Linux $release is refused by name" refusal_has "Linux $release is too old"
		verdict "before anything is installed" asks_for_nothing 'is too old' dkms
	done
	verdict "and so is such a kernel in KDIR" refuses 'Linux 5.15 is too old' \
		make -f "$TOP/Kbuild" VERSION=5 PATCHLEVEL=15
}

check_built_in() {
	local file

	for file in 'build/.config CONFIG_HD44780=y' 'modules.builtin kernel/drivers/auxdisplay/hd44780.ko'; do
		new_system arm64 6.12.0-own
		put /usr/lib/modules/6.12.0-own/build/Makefile
		put "/usr/lib/modules/6.12.0-own/${file% *}" "${file#* }"
		verdict "a kernel whose ${file% *} has the driver built in is refused" \
			refusal_has 'with CONFIG_HD44780=m'
		verdict "before anything is installed" asks_for_nothing 'with CONFIG_HD44780=m' dkms
	done
	put /usr/lib/modules/6.12.0-own/modules.builtin kernel/drivers/auxdisplay/hd44780_common.ko
	put /usr/lib/modules/6.12.0-own/build/.config CONFIG_HD44780=m CONFIG_HD44780_COMMON=y
	verdict "one that has it as a module is not" in_system /src/packaging/check-kernel
	verdict "DKMS's build names the cause too" refuses 'Change CONFIG_HD44780=y' \
		make -f "$TOP/Kbuild" CONFIG_HD44780=y
}

check_boot_efi() {
	new_system arm64 6.12.0-own raspberrypi,4-model-b
	mock dkms true
	mock udevadm false
	put /usr/lib/modules/6.12.0-own/build/Makefile
	put /boot/efi/overlays/README
	put /opt/overlays/mainline/hd44780.dtbo mainline
	cp "$TOP"/packaging/{setup,migrate,errors.sh} "$SYSTEM/opt"
	quietly in_system /opt/setup add
	verdict "a boot partition at /boot/efi gets the overlays" \
		cmp "$SYSTEM"/{opt/overlays/mainline,boot/efi/overlays}/hd44780.dtbo
}

# new_dkms_system RELEASE...: with these kernels' headers, and a DKMS that only notes what it is asked.
new_dkms_system() {
	local release

	new_system amd64 6.1.0-own
	# shellcheck disable=SC2016
	mock dkms 'echo "dkms $*"'
	mock udevadm false
	for release in "$@"; do
		put "/usr/lib/modules/$release/build/Makefile"
	done
	install -Dt "$SYSTEM/opt" "$TOP"/packaging/{setup,migrate,errors.sh}
	install -Dt "$SYSTEM/usr/src/hd44780-@VERSION@" "$TOP/packaging/dkms.conf"
}

kernels_installed_for() {
	in_system /opt/setup add | sed -n 's/^dkms install .* -k //p' | sort -V | xargs
}

check_old_kernels() {
	new_dkms_system {4.19.0,5.10.0,6.0.19,6.1.0,6.10.3,7.0.1,10.2.0}-own
	verdict "a kernel before 6.1 is skipped, and is no error" \
		prints_exactly "$(echo {6.1.0,6.10.3,7.0.1,10.2.0}-own)" kernels_installed_for
}

check_mainline_pi_5() {
	new_dkms_system 6.1.0-own
	printf 'raspberrypi,5-model-b\0brcm,bcm2712\0' |
		install -D /dev/stdin "$SYSTEM/sys/firmware/devicetree/base/compatible"
	verdict "a Pi 5 with a mainline tree is told of the limit" \
		prints 'do not fit a Pi 5' in_system sh -c '/opt/setup add 2>&1'
	put /sys/firmware/devicetree/base/__symbols__/i2c0if
	verdict "and one with Raspberry Pi's tree is not" \
		omits 'Pi 5' in_system sh -c '/opt/setup add 2>&1'
}

check_secure_boot() {
	local variable=/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c

	new_dkms_system 6.1.0-own
	printf '\6\0\0\0\0' | install -D /dev/stdin "$SYSTEM$variable"
	verdict "with Secure Boot off, no key is mentioned" omits mokutil in_system /opt/setup add
	printf '\6\0\0\0\1' >"$SYSTEM$variable"
	mock mokutil 'echo key is not enrolled'
	verdict "with it on, the way out is named" prints 'mokutil --import /var/lib/dkms/mok.pub' \
		in_system /opt/setup add
	mock mokutil 'echo key is already enrolled; false'
	verdict "unless the key is enrolled" omits mokutil in_system /opt/setup add
}

# firmware_installs FOLDER: Debian's package, unpacked there, is installed or upgraded.
firmware_installs() {
	cp -r "$1/etc" "$SYSTEM" && cp -r "$1/usr/lib/raspi-firmware" "$SYSTEM/usr/lib" &&
		cp "$1/DEBIAN/postinst" "$SYSTEM/tmp" && in_system /tmp/postinst configure
}

has_mainline_overlays() {
	cmp "$SYSTEM"/{opt/overlays/mainline,boot/firmware/overlays}/hd44780.dtbo
}

list_boot_files() {
	find "$SYSTEM/boot" | sort
}

# check_debians_image SUITE [COMPATIBLE]
check_debians_image() {
	local firmware before name="Debian $1's Pi image, ${2-in a chroot}"

	firmware=$(SUITE=$1 cached "raspi-firmware-$1" fetch_raspi_firmware)
	new_system arm64 6.1.0-arm64 "${@:2}"
	mock ischroot true
	mock dkms true
	mock dpkg-maintscript-helper true
	mock findmnt 'echo /dev/mmcblk0p2'
	mock udevadm false
	put /boot/vmlinuz-6.1.0-arm64
	put /boot/initrd.img-6.1.0-arm64
	put /usr/lib/modules/6.1.0-arm64/build/Makefile
	put /opt/overlays/hd44780.dtbo raspberrypi
	put /opt/overlays/mainline/hd44780.dtbo mainline
	cp "$TOP"/packaging/{setup,migrate,errors.sh} "$SYSTEM/opt"
	firmware_installs "$firmware"
	before=$(list_boot_files)

	quietly in_system /opt/setup add
	verdict "$name: the overlays are installed" has_mainline_overlays
	in_system DEB_MAINT_PARAMS=configure /etc/kernel/postinst.d/z50-raspi-firmware
	verdict "$name: they outlast the hook" has_mainline_overlays
	firmware_installs "$firmware"
	verdict "$name: and an upgrade of the firmware" has_mainline_overlays
	in_system /opt/setup remove
	verdict "$name: removal leaves what was there" prints_exactly "$before" list_boot_files
}

job_systems() {
	local suite

	check_32_bit
	check_headers
	check_upgrades
	check_built_in
	check_boot_efi
	check_old_kernels
	check_mainline_pi_5
	check_secure_boot
	for suite in bookworm trixie; do
		check_debians_image $suite raspberrypi,4-model-b
	done
	check_debians_image bookworm
	echo "job status 0"
}
