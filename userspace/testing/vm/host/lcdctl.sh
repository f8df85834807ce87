# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl for the guest.

fetch_libraries() {
	unpack "$1" libgpiod-dev libpng-dev zlib1g-dev
}

# build_lcdctl FOLDER SUITE [MAKE ARGUMENT...]: static, with that Debian suite's libgpiod.
build_lcdctl() {
	local libraries aliases

	need libc6-dev-arm64-cross pkgconf
	libraries=$(SUITE=$2 cached "libraries-$2" fetch_libraries)
	# The libraries may be built against a newer libc than the cross compiler has.
	aliases=$("${CROSS_COMPILE}nm" "$libraries"/usr/lib/*/lib{gpiod,png16}.a 2>/dev/null |
		sed -n 's/.* __isoc23_\(.*\)/-Wl,--defsym=__isoc23_\1=\1/p' | sort -u | xargs)
	mkdir -p "$1"
	PKG_CONFIG_SYSROOT_DIR=$libraries PKG_CONFIG_LIBDIR=$libraries/usr/lib/aarch64-linux-gnu/pkgconfig \
		quietly flock "$1" make -C "$TOP/userspace/lcdctl" -j"$(nproc)" O="$1" \
		CC="${CROSS_COMPILE}gcc" CFLAGS='-O2 -Werror' LDFLAGS="-static -s $aliases" \
		PKG_CONFIG='pkg-config --static' "${@:3}"
}

# add_lcdctl ROOT NAME SUITE: as /bin/NAME.
add_lcdctl() {
	build_lcdctl "$BUILD/lcdctl-$3" "$3"
	cp "$BUILD/lcdctl-$3/lcdctl" "$1/bin/$2"
}

# Debian's musl-gcc is a script round the compiler that we have, so arm64's runs here too.
fetch_musl() {
	unpack "$1" musl-dev musl-tools linux-libc-dev
	sed -i -E "s#/usr/(lib|include)/aarch64-linux-musl#$1&#g" \
		"$1"/usr/{bin/aarch64-linux-musl-gcc,lib/aarch64-linux-musl/musl-gcc.specs}
}

# add_musl_lcdctl ROOT: as /bin/lcdctl.
add_musl_lcdctl() {
	local folder=$BUILD/lcdctl-musl musl

	musl=$(SUITE=bookworm cached musl fetch_musl)
	mkdir -p "$folder"
	"$musl/usr/bin/musl-gcc" -Wall -Werror -D_GNU_SOURCE -c -o "$folder/fortify.o" "$HOST/fortify.c"
	# Debian's musl comes without the kernel's headers.
	build_lcdctl "$folder" bookworm CC="$musl/usr/bin/musl-gcc" LDLIBS="$folder/fortify.o" \
		CPPFLAGS="-idirafter $musl/usr/include -idirafter $musl/usr/include/aarch64-linux-gnu"
	cp "$folder/lcdctl" "$1/bin"
}
