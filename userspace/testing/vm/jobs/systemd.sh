# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The arm64 package in an arm64 Debian that boots with systemd and udev. The packages are
# only unpacked, and the module is cross-built from the sources that DKMS would take.

SYSTEM_PACKAGES=(base-files base-passwd bash coreutils dash diffutils findutils grep hostname
	iproute2 kmod lcdproc mawk mount sed systemd udev util-linux libpng-dev libgpiod-dev)

fetch_system() {
	local root=$1/root old

	mkdir -p "$root"/usr/{bin,sbin,lib}
	unpack_all "$root" "${SYSTEM_PACKAGES[@]}"
	for old in bin sbin lib; do
		[[ -L $root/$old ]] || { cp -a "$root/$old" "$root/usr" && rm -r "${root:?}/$old"; }
		ln -sfn "usr/$old" "$root/$old"
	done
	rm -r "$root"/usr/{include,share/{doc,locale,man}} "$root"/usr/lib/*/*.a
	# What the packages' scripts would do
	cp "$root/usr/share/base-passwd/passwd.master" "$root/etc/passwd"
	cp "$root/usr/share/base-passwd/group.master" "$root/etc/group"
	ln -s mawk "$root/usr/bin/awk"
	echo pi >"$root/etc/hostname"
	touch "$root/etc/machine-id"
}

job_install_arm64() {
	local work=$BUILD/roots/install_arm64 root kernel system release modules units messages

	root=$work/root
	units=$root/etc/systemd/system
	kernel=$("$HOST/kernel" stock)
	release=$(basename "$(realpath "$kernel/modules")")
	system=$(cached "system-$(cksum <<<"${SYSTEM_PACKAGES[*]}" | cut -d' ' -f1)" fetch_system)
	clone "$work"
	package "$work/clone" "$work/hd44780.deb" arm64
	cp -a "$system/root" "$root"
	dpkg-deb -x "$work/hd44780.deb" "$work/files"
	cp -a "$work/files/usr" "$root"

	mkdir -p "$root"/{modules,usr/local/bin} "$units/multi-user.target.wants"
	kbuild "$kernel" "$work"/files/usr/src/hd44780-*
	install -Dt "$root/lib/modules/$release/updates/dkms" "$work"/files/usr/src/*/drivers/*/*/*.ko
	modules=$(build_modules "$kernel")
	cp "$modules"/drivers/auxdisplay/hd44780-sim/hd44780-sim.ko "$root/modules"
	add_debian_module "$root" "$kernel" evdev
	add_debian_module "$root" "$kernel" i2c-dev
	mv "$root/modules/i2c-dev.ko" "$root/lib/modules/$release"
	touch "$root/lib/modules/$release"/modules.{order,builtin,builtin.modinfo}
	need kmod
	/sbin/depmod -b "$root" "$release"

	sed s/^Size=.*/Size=20x4/ "$root"/usr/share/doc/hd44780/examples/LCDd.conf >"$root/etc/LCDd.conf"
	add_recipes "$root"
	cp -r "$GUEST"/{systemd-job,verdict.sh} "$TESTING/released" "$root"
	printf '[Service]\nExecStart=/systemd-job\nStandardOutput=tty\n' >"$units/job.service"
	printf '%s\n' '[Unit]' Before=job.service '[Service]' Type=oneshot User=nobody Group=video \
		"ExecStart=sh -c 'echo written early >/run/lcd/early'" >"$units/early.service"
	ln -s ../{early,job}.service "$units/multi-user.target.wants"

	make_tree "$root" overlays.dtsi -m 1G -smp 2
	mapfile -t messages < <(sed 's/^dtparam=//' "$root/boot/config.txt")
	rm "$root/boot/config.txt"
	"$HOST/apply-overlay" "$root.dtb" "$root.dtb" "$root/usr/lib/hd44780/overlays/hd44780.dtbo" \
		pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10 display_width=20 display_height=4 \
		"${messages[@]}"
	add_overlay "$root" hd44780-aip31068
	add_overlay "$root" hd44780-mcp23017 i2c-path=/mcp23017
	fdtput -cp "$root.dtb" /aliases
	add_overlay "$root" hd44780-mcp23017 i2c-path=/mcp23008 addr=0x21 second
	boot "$kernel" "$root" 'rdinit=/lib/systemd/systemd systemd.unit=multi-user.target
		systemd.mask=serial-getty@ttyAMA0.service systemd.show_status=0' \
		"${VIRT[@]}" -m 1G -smp 2 -dtb "$root.dtb" | tee "$work/console"
	verdict "the recipe's shutdown message has both rows" \
		grep -q 'sim.0: glass |Kitchen radio *|is off *|' "$work/console"
}
