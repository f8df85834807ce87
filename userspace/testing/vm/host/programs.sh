# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Debian's own programs for the guest, beside busybox.

PROGRAMS=(bash coreutils dash mawk python3 procps ncurses-base ncurses-bin locales mpc)

fetch_programs() {
	local all=$1/all root=$1/root old

	mkdir -p "$all"/usr/{bin,lib} "$root"/usr/{bin,lib/locale,share}
	unpack_all "$all" "${PROGRAMS[@]}"
	# Older packages use /bin and /lib, which on an installed system are links.
	for old in bin lib; do
		[[ ! -d $all/$old || -L $all/$old ]] || cp -a "$all/$old" "$all/usr"
	done

	cp -a "$all"/usr/bin/{bash,dash,python3*,timeout,watch,tput,clear,mpc} "$root/usr/bin"
	cp "$all/usr/bin/mawk" "$root/usr/bin/awk"
	cp -a "$all"/usr/lib/{*-linux-gnu,ld-*,python3*,locale} "$root/usr/lib"
	find "$all"/usr/{lib,share} -maxdepth 1 -name terminfo -exec cp -a {} "$root/usr/share" \;
	ln -s usr/lib "$root/lib"
	I18NPATH=$all/usr/share/i18n localedef -i de_DE -f UTF-8 "$root/usr/lib/locale/de_DE.UTF-8"
	I18NPATH=$all/usr/share/i18n localedef -i de_DE -f ISO-8859-1 "$root/usr/lib/locale/de_DE"
	I18NPATH=$all/usr/share/i18n localedef -i C -f UTF-8 "$root/usr/lib/locale/C.utf8"
	rm -r "$all"
}

# add_programs ROOT: in /usr/bin, which comes first in the guest's PATH. Our Python package too.
add_programs() {
	local programs

	programs=$(cached "programs-$(cksum <"${BASH_SOURCE[0]}" | cut -d' ' -f1)" fetch_programs)
	cp -a "$programs"/root/* "$1"
	# Busybox's shell would run its own awk, watch and clear.
	ln -s /usr/bin/dash "$1/bin/sh"
	install -D -m 644 -t "$1/usr/lib/python3/dist-packages/hd44780" "$TOP"/userspace/python/hd44780/*.py
	tic -o "$1/usr/share/terminfo" "$TOP/packaging/hd44780.terminfo"
}

# copy_with_libraries FROM TO FILE...: lcd4linux's packages are many times what it loads.
copy_with_libraries() {
	local file name library

	for file in "${@:3}"; do
		for name in $(readelf -d "$file" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
			[[ ! -e $2/$name ]] || continue
			library=$(find "$1"/{usr/,}lib/*-linux-gnu/ -name "$name" -print -quit 2>/dev/null) || true
			cp -L "$library" "$2"
			copy_with_libraries "$1" "$2" "$library"
		done
	done
}

fetch_clients() {
	local all=$1/all libraries=$1/root/usr/lib/aarch64-linux-gnu

	mkdir -p "$all" "$libraries"/{lcdproc,gconv} "$1/root/usr/bin"
	unpack_all "$all" lcdproc lcd4linux
	cp "$all"/usr/sbin/{LCDd,lcd4linux} "$all/usr/bin/lcdproc" "$1/root/usr/bin"
	cp "$all"/usr/lib/*/lcdproc/{MtxOrb,linux_input}.so "$libraries/lcdproc"
	# Even a static lcdctl loads iconv's tables from here.
	cp -r "$all"/usr/lib/*/gconv/{gconv-modules*,ISO8859-{1,5}.so,CP125{2,8}.so,SJIS.so,UTF-{16,32}.so} \
		"$libraries/gconv"
	copy_with_libraries "$all" "$libraries" "$1"/root/usr/bin/* "$libraries"/lcdproc/*
	ln -s aarch64-linux-gnu/ld-linux-aarch64.so.1 "$1/root/usr/lib"
	ln -s usr/lib "$1/root/lib"
	rm -r "$all"
}

# add_clients ROOT: Debian's LCDd, lcdproc and lcd4linux.
add_clients() {
	local clients

	clients=$(cached "clients-$(cksum <"${BASH_SOURCE[0]}" | cut -d' ' -f1)" fetch_clients)
	cp -a "$clients"/root/* "$1"
}
