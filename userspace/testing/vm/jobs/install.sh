# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The test jobs for "make deb" and "make install". The guest is Debian on x86-64,
# which has no device tree, and whose programs this machine can run unemulated.

# The guest runs the first kernel. The second stands for an upgrade.
FLAVOURS=(amd64 cloud-amd64)

# debian_sources: this machine's Debian mirrors, as sources.list lines.
debian_sources() {
	# shellcheck disable=SC2016
	apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' 'Origin: Debian' | sort -u
}

# fetch_debian_root FOLDER: root/ is the system, and has the second kernel's packages in /debs.
fetch_debian_root() {
	local flavour choice image headers kernels=() module slim=()

	for flavour in "${FLAVOURS[@]}"; do
		# DKMS needs the compiler that built the kernel, so it must be this suite's.
		choice=$(GUEST_ARCH=amd64 "$HOST/choose-kernel" "$1/debs" "$flavour" '6.12|6.1' local)
		read -r _ _ image headers _ <<<"$choice"
		kernels+=("$image" "$headers")
	done
	# Thousands of modules would make each depmod take a minute.
	slim=(--dpkgopt='path-exclude=*/modules/*.ko*')
	for module in loop fat vfat nls_ascii nls_cp437 nls_utf8; do
		slim+=(--dpkgopt="path-include=*/modules/*/$module.ko*")
	done
	say "Making a Debian root (about 4 minutes, once)"
	mkdir "$1/root"
	debian_sources | mmdebstrap --quiet --variant=apt --architectures=amd64 "${slim[@]}" \
		--include="${kernels[*]} tiny-initramfs mount udev dkms ccache dosfstools" \
		--include='gcc libc6-dev pkg-config libgpiod-dev libpng-dev device-tree-compiler python3' \
		--format=tar '' - - | tar -C "$1/root" --no-same-owner --exclude='./dev/*' -xp
	install -Dm644 -t "$1/root/debs" "$1"/debs/linux-*-cloud-amd64*.deb
	rm -r "$1/debs"
}

# compile_natively ROOT WORK: build the simulator and the kernel's own driver into
# WORK. Also compile our driver where DKMS will, only to fill the guest's ccache:
# emulated, that takes minutes for each kernel.
compile_natively() {
	local root=$1 work=$2 source

	source=$("$HOST/kernel" source)
	mkdir -p "$work/in-tree" "$CACHE/ccache"
	cp "$source"/drivers/auxdisplay/{{charlcd,hd44780_common}.[ch],hd44780.c} "$work/in-tree"
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o' >"$work/in-tree/Kbuild"

	# shellcheck disable=SC2016
	flock "$CACHE/ccache" unshare --map-root-user --mount sh -ec '
		mount --rbind /dev "$1/dev"
		mount --bind "$2" "$1/mnt"
		mount --bind "$CACHE/ccache" "$1/srv"
		mount -t tmpfs none "$1/tmp"
		mount -t tmpfs none "$1/var/lib/dkms"
		/usr/sbin/chroot "$1" env -i /bin/bash /mnt/install-job compile
		cp -r "$CACHE/ccache" "$2"' - "$root" "$work"
}

# clone WORK: what is committed, as a user would get it.
clone() {
	need git
	rm -rf "$1"
	git clone -q "file://$TOP" "$1/clone"
}

# in_debian WORK ROUTE: run install-job, with the whole system in RAM and WORK as /mnt.
in_debian() {
	local work=$1 root image=$1.cpio

	need mmdebstrap qemu-system-x86 dpkg-dev
	root=$(cached "debian-root-$(declare -f fetch_debian_root | cksum | cut -d' ' -f1)" fetch_debian_root)/root
	cp "$GUEST"/{install-job,verdict.sh} "$work"
	quietly compile_natively "$root" "$work"
	(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$image"
	(cd "$work/.." && find mnt | cpio -o -H newc -R 0:0 --quiet) >>"$image"
	timeout --foreground "${BOOT_TIMEOUT:-3600}" qemu-system-x86_64 -m 3G -nic none -no-reboot \
		-display none -monitor none -serial stdio -initrd "$image" \
		-kernel "$(find "$root/boot" -name 'vmlinuz-*' ! -name '*-cloud-*')" \
		-append "console=ttyS0 loglevel=5 $END_AT_OOPS mitigations=off rdinit=/mnt/install-job -- $2"
	rm "$image"
}

# package SOURCE OUT.deb [ARCHITECTURE]
package() {
	make -C "$1" deb DEB_ARCH="${3-}"
	mv "$1"/build/*.deb "$2"
	rm -r "$1/build"
}

job_install_deb() {
	local work=$BUILD/roots/install_deb/mnt

	clone "$work"
	package "$work/clone" "$work/hd44780.deb"
	in_debian "$work" deb
}

job_install_make() {
	local work=$BUILD/roots/install_make/mnt

	clone "$work"
	need dpkg-dev
	GUEST_ARCH=amd64 must_download "$work/archive" device-tree-compiler
	(cd "$work/archive" && dpkg-scanpackages . >Packages)
	in_debian "$work" make
}

# merged SOURCE OVERLAYS BASE LINE: the tree that a line of config.txt makes. Each version's
# stand-in for the firmware knows only what its own overlays use.
merged() {
	local words

	IFS=, read -ra words <<<"${4#dtoverlay=}"
	"$(find "$1" -name apply-overlay)" "$3" "$3.merged" "$2/${words[0]}.dtbo" "${words[@]:1}"
	tree_text "$3.merged"
}

# install_over COMMIT CONFIG...: upgrade from that release, which has these config.txt files.
install_over() {
	local work=$BUILD/roots/install_over_$1/mnt base line lines before after old new kind

	clone "$work"
	git clone -q "$work/clone" "$work/released"
	git -C "$work/released" checkout -q "$1"
	package "$work/released" "$work/released.deb"
	package "$work/clone" "$work/hd44780.deb"
	cp -r "$TESTING"/released/{glyphs,0.5.0/62-hd44780-saved.rules} "$work"
	cp "$2" "$work/config.txt"

	dpkg-deb -x "$work/released.deb" "$work/../old"
	dpkg-deb -x "$work/hd44780.deb" "$work/../new"
	base=$work/../base.dtb
	cp "$("$HOST/kernel" stock)/dtbs/broadcom/bcm2711-rpi-4-b.dtb" "$base"
	lines=$(grep -h ^dtoverlay=. "${@:2}")
	for kind in overlays/mainline overlays; do
		old=$work/../old/usr/lib/hd44780/$kind new=$work/../new/usr/lib/hd44780/$kind
		# Version 0.1.0 has one kind for both.
		[[ -d $old ]] || old=${old%/mainline}
		while read -r line; do
			# That bus needs Raspberry Pi's own kernel.
			[[ $kind != */mainline || $line != *,i2c0* ]] || continue
			# This overlay has given up the node of another driver. job_dts checks its tree.
			[[ $line != *=hd44780-aip31068* ]] || continue
			before=$(merged "$work/released" "$old" "$base" "$line")
			after=$(merged "$work/clone" "$new" "$base" "$line")
			diff <(echo "$before") <(echo "$after")
			echo "ok - with $kind, the same tree comes of $line"
		done <<<"$lines"
		as_raspberry_pis_own "$base" /soc/i2c@7e804000
	done
	in_debian "$work" upgrade
}

job_install_over_0_1_0() {
	install_over 7ceee44 "$TESTING/released/config.txt"
}

job_install_over_0_2_0() {
	install_over 13ccf51 "$TESTING"/released/{0.2.0/config{,-second,-boards},config}.txt
}

job_install_over_0_3_0() {
	install_over 66e3817 "$TESTING"/released/{0.3.0/config/userconfig,0.2.0/config{,-second,-boards},config}.txt
}

# Version 0.4.0 wrote the same block as 0.3.0. Its udev rules are tested with lcdctl.
job_install_over_0_4_0() {
	install_over bf19a2c "$TESTING"/released/{0.3.0/config/userconfig,0.2.0/config{,-second,-boards},config}.txt
}

job_install_over_0_5_0() {
	install_over 260be23 "$TESTING"/released/{0.5.0/config,0.2.0/config{,-second,-boards},config}.txt
}

# overlay_for SETUP LABEL: print the I2C overlay that SETUP gives a Pi whose tree has that label.
overlay_for() {
	# shellcheck disable=SC2016
	unshare --map-root-user --mount sh -ec '
		for folder in /boot /sys/firmware; do mount -t tmpfs none $folder; done
		mkdir -p /boot/overlays /sys/firmware/devicetree/base/__symbols__
		echo raspberrypi,4-model-b >/sys/firmware/devicetree/base/compatible
		touch "/sys/firmware/devicetree/base/__symbols__/$2"
		# With no dkms, it ends after the overlays.
		PATH=/usr/bin "$1" add >&2 || true
		cat /boot/overlays/hd44780-i2c.dtbo' - "$@"
}

# check_python_package WORK: from the Debian package in WORK/arm64, and by pip from WORK/clone.
check_python_package() {
	local use='import hd44780; hd44780.CharLCD(device="/dev/null")' version

	need python3-venv python3-setuptools-whl python3-wheel-whl
	cd /
	refuses 'DisplayError.*not a display' env PYTHONPATH="$1/arm64/usr/lib/python3/dist-packages" \
		/usr/bin/python3 -Bc "$use"
	echo "ok - it has the Python package"

	/usr/bin/python3 -m venv "$1/venv"
	"$1/venv/bin/pip" install -q --no-index --find-links /usr/share/python-wheels \
		"git+file://$1/clone#subdirectory=userspace/python"
	refuses 'DisplayError.*not a display' "$1/venv/bin/python" -c "$use"
	version=$(dpkg-parsechangelog -l "$1/clone/debian/changelog" -SVersion)
	ls "$1"/venv/lib/python3*/site-packages/{hd44780/py.typed,"hd44780-$version.dist-info"}
	echo "ok - pip installs that from a git URL in a virtual environment, typed and with the same version"
}

# differences FOLDER FOLDER: print them, and fail only if diff could not compare the two.
differences() {
	diff -r "$1" "$2" || (($? == 1))
}

# What needs no guest.
job_install_staged() {
	local work=$BUILD/roots/install_staged lib

	clone "$work"
	make -C "$work/clone" deb DEB_ARCH=arm64
	dpkg-deb -x "$work"/clone/build/hd44780_*_arm64.deb "$work/arm64"
	readelf -h "$work/arm64/usr/bin/lcdctl" | grep 'Machine: *AArch64'
	echo "ok - the package cross-builds for arm64"
	need lintian
	lintian --fail-on error,warning "$work"/clone/build/hd44780_*_arm64.deb
	echo "ok - and is clean under lintian"
	diff -r "$work"/{clone/userspace,arm64/usr/share/doc/hd44780}/examples/overlays
	differences "$work"/{clone/Documentation,arm64/usr/share/doc/hd44780} |
		silent sed "\|^Only in $work/arm64|d"
	echo "ok - it has the example overlays and the manual, uncompressed"
	check_python_package "$work"

	need libgpiod-dev libpng-dev
	make -C "$work/clone" install DESTDIR="$work/stage" PREFIX=/opt/lcd
	prints_exactly "lcdctl $(dpkg-parsechangelog -l "$work/clone/debian/changelog" -SVersion)" \
		"$work/stage/opt/lcd/bin/lcdctl" --version
	diff -r "$work"/{arm64,stage}/usr/src
	diff -r "$work"/{arm64/usr,stage/opt/lcd}/lib/hd44780
	echo "ok - DESTDIR and PREFIX stage the package's module sources and overlays"

	lib=$work/stage/opt/lcd/lib/hd44780
	overlay_for "$lib/setup" i2c0if | cmp - "$lib/overlays/hd44780-i2c.dtbo"
	overlay_for "$lib/setup" i2c1 | cmp - "$lib/overlays/mainline/hd44780-i2c.dtbo"
	echo "ok - a Pi gets the overlays for its kind of device tree"

	make -C "$work/clone" uninstall DESTDIR="$work/stage" PREFIX=/opt/lcd
	silent find "$work/stage" ! -type d
	echo "ok - uninstall empties DESTDIR"
	echo "job status 0"
}

# The steps of Documentation/in-tree.md, built in and with a separate output folder.
job_install_tree() {
	local work=$BUILD/roots/install_tree source tree folder only

	need bc bison flex
	source=$("$HOST/kernel" source)
	tree=$work/linux
	folder=$tree/drivers/auxdisplay
	clone "$work"
	cp -rs "$source" "$tree"

	cp -r "$work/clone/drivers/auxdisplay/hd44780" "$folder"
	cp "$work/clone/include/uapi/linux/hd44780.h" "$tree/include/uapi/linux"
	rm "$folder/hd44780.c"
	sed -i 's|hd44780\.o|hd44780/|' "$folder/Makefile"
	sed -i '/^config HD44780$/,/^$/c source "drivers/auxdisplay/hd44780/Kconfig"' "$folder/Kconfig"
	# Kbuild follows the link to its own Makefile, and would build the cache's tree.
	cp --remove-destination "$source/Makefile" "$tree"

	for only in I2C 'I2C INPUT' 'NEW_LEDS LEDS_CLASS LEDS_TRIGGERS'; do
		# shellcheck disable=SC2086
		printf 'CONFIG_%s=y\n' AUXDISPLAY GPIOLIB FTRACE ENABLE_DEFAULT_TRACERS HD44780 $only \
			>"$work/options"
		make -s -C "$tree" O="$work/out" KCONFIG_ALLCONFIG="$work/options" allnoconfig
		make -s -C "$work/out" -j"$(nproc)" drivers/auxdisplay/
		"${CROSS_COMPILE}nm" "$work/out/drivers/auxdisplay/built-in.a" |
			grep __tracepoint_hd44780_write
		echo "ok - the driver builds in a kernel tree that has only $only"
	done
	echo "job status 0"
}
