# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The steps of Documentation/packaging.md, as a packager's build runs them. This job needs no machine.

PACKAGER=$BUILD/packager

# packager MAKE-ARGUMENT...: in a copy of the sources, with no root, network or package manager.
packager() (
	umask 077
	PATH=$PACKAGER/forbidden:$PATH quietly env -u ARCH -u CROSS_COMPILE \
		unshare --map-user=1000 --map-group=1000 --net make -C "$PACKAGER/source" "$@"
)

# with_busybox COMMAND...: with the small programs that Alpine and Buildroot have.
with_busybox() {
	local program

	mkdir -p "$PACKAGER/busybox"
	for program in awk chmod cp find sed; do
		ln -sf "$(command -v busybox)" "$PACKAGER/busybox/$program"
	done
	PATH=$PACKAGER/busybox:$PATH "$@"
}

new_packager() {
	local program

	rm -rf "$PACKAGER"
	mkdir -p "$PACKAGER"/{source,forbidden}
	cp -r "$TOP"/{Documentation,Kbuild,Makefile,README.md,debian,drivers,dts,include,packaging,userspace} \
		"$PACKAGER/source"
	for program in apt apt-get apt-cache dkms dpkg dpkg-query git sudo; do
		printf '#!/bin/sh\necho %s >>"%s/used"\nexit 1\n' $program "$PACKAGER" |
			install /dev/stdin "$PACKAGER/forbidden/$program"
	done
	touch "$PACKAGER/used"
}

check_module() {
	local kernel cross module

	kernel=$("$HOST/kernel" stock)
	cross=(ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE" CONFIG_DEBUG_INFO_BTF_MODULES=)
	verdict "a space in KDIR is named" refuses 'KDIR has a space' packager modules KDIR='/my kernel'
	verdict "modules_install says what must come first" refuses 'error: .* "make modules" first' \
		packager modules_install KERNEL_SRC="$kernel/build"
	PATH=$kernel/toolchain:$PATH packager -j"$(nproc)" modules KERNEL_SRC="$kernel/build" "${cross[@]}"
	PATH=$kernel/toolchain:$PATH packager modules_install KDIR="$kernel/build" "${cross[@]}" \
		INSTALL_MOD_PATH="$PACKAGER/modules"

	module=$(find "$PACKAGER/modules" -name '*.ko*')
	verdict "the driver alone is installed, where it is found before the kernel's own" \
		grep -qx "$PACKAGER/modules/lib/modules/$(<"$kernel/release")/updates/.*/hd44780\.ko[.a-z]*" <<<"$module"
	xz -dcf "$module" >"$PACKAGER/hd44780.ko"
	verdict "it is for the other architecture" prints AArch64 readelf -h "$PACKAGER/hd44780.ko"
	verdict "and has the changelog's version" \
		grep -qzx "version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")" "$PACKAGER/hd44780.ko"
}

# program_paths_in FILE...
program_paths_in() {
	grep -oE '/[a-z/]*bin/[a-z]+' "$@" | sort -u
}

check_parts() {
	local places=(PREFIX=/usr PYTHONDIR=/usr/lib/python3.99/site-packages UDEVRULESDIR=/lib/udev/rules.d)
	local parts="$PACKAGER/packager's parts" whole=$PACKAGER/whole part

	for part in lcdctl:usr/share/man/man1/lcdctl.1 overlays:usr/lib/hd44780/overlays/hd44780-i2c.dtbo \
		udev:lib/udev/rules.d/60-hd44780.rules header:usr/include/linux/hd44780.h \
		python:usr/lib/python3.99/site-packages/hd44780/py.typed terminfo:usr/share/terminfo/h/hd44780 \
		doc:usr/share/doc/hd44780/packaging.md dkms:usr/share/dkms/modules_to_force_install/hd44780; do
		[[ ! -e $parts/${part#*:} ]]
		with_busybox packager -j"$(nproc)" "install-${part%:*}" DESTDIR="$parts" CFLAGS=-O0 "${places[@]}"
		verdict "install-${part%:*} installs its part" test -e "$parts/${part#*:}"
	done
	verdict "anyone may read the files, whatever the umask" silent find "$parts" -type f ! -perm -444
	verdict "lcdctl runs" "$parts/usr/bin/lcdctl" --version
	verdict "a program compiles with the header alone" cc -Wall -Werror -fsyntax-only \
		-I "$parts/usr/include" -xc - <<<$'#include <linux/hd44780.h>\nstruct hd44780_glass glass;'
	verdict "the udev rule names no program by its path but env" \
		prints_exactly /usr/bin/env program_paths_in "$parts"/lib/udev/rules.d/*

	packager install DESTDIR="$whole" CFLAGS=-O0 "${places[@]}"
	verdict "make install is those parts, and the scripts for a running system" prints_exactly \
		"$(printf "Only in $whole/usr/lib/hd44780: %s\n" check-kernel errors.sh folders \
			headers.sh migrate setup)" \
		differences "$parts" "$whole"
	packager uninstall DESTDIR="$whole" PREFIX=/usr
	verdict "uninstall remembers the folders" silent find "$whole" ! -type d
}

check_compilers() {
	local built=$PACKAGER/source/build

	packager -j"$(nproc)" lcdctl CFLAGS=-O0
	verdict "lcdctl builds with clang, with no warning" \
		packager -j"$(nproc)" lcdctl CC=clang CFLAGS='-O0 -Werror'
	verdict "and keeps no object of the other compiler" \
		silent grep -rLa --include='*.o' 'clang version' "$built/objects"
	packager -j"$(nproc)" lcdctl CC=clang CFLAGS='-O0 -g'
	verdict "nor one that was built with other flags" \
		silent grep -rLa --include='*.o' debug_info "$built/objects"
}

check_spaces() {
	local PACKAGER="$PACKAGER/with space"

	new_packager
	verdict "a space in the sources' path is named" \
		refuses 'folder of the sources has a space' packager modules
	verdict "the other parts install from there, and to a PREFIX with a space" \
		packager install DESTDIR="$PACKAGER/root" PREFIX='/opt/my lcd' CFLAGS=-O0
	verdict "where lcdctl runs" "$PACKAGER/root/opt/my lcd/bin/lcdctl" --version
	packager uninstall DESTDIR="$PACKAGER/root" PREFIX='/opt/my lcd'
	verdict "and from where it is all removed" silent find "$PACKAGER/root" ! -type d
}

# This machine's Python, in a system that has no /etc/debian_version.
check_python_folder() {
	new_system arm64 6.12.0-own
	rm "$SYSTEM/usr/bin"
	mkdir "$SYSTEM/usr/bin"
	ln -s /host/bin/{sh,env,dirname} "$SYSTEM/usr/bin"
	verdict "with no Python, no folder is made up" silent in_system /src/packaging/python-folder
	ln -s "/host/bin/$(readlink /usr/bin/python3)" "$SYSTEM/usr/bin/python3"
	ln -s "/host/lib/$(readlink /usr/bin/python3)" "$SYSTEM/usr/lib"
	verdict "on another system than Debian, Python's folder is site-packages" \
		prints '^/usr/lib/python3\.[0-9]*/site-packages$' in_system /src/packaging/python-folder
}

job_packager() {
	# The job "systems" may run at the same time.
	# shellcheck disable=SC2034
	local SYSTEM=$PACKAGER/system

	need busybox clang libgpiod-dev libpng-dev pkgconf python3
	new_packager
	check_module
	check_parts
	verdict "no step has used DKMS, a package manager, git or sudo" silent cat "$PACKAGER/used"
	check_compilers
	check_spaces
	check_python_folder
	echo "job status 0"
}
