# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# What every host-side script shares: places, messages and Debian packages.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
VM=$TOP/userspace/vm
BUILD=$TOP/build
CACHE=${HD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hd44780}
export TOP VM BUILD CACHE
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
# A calling make must not hand its variables or its job server to kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# quietly COMMAND...: show the command's output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || die "$* failed:"$'\n'"$output"
}

# need PACKAGE...: install on this machine those that are missing.
need() {
	local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)

	command -v dpkg-query >/dev/null || die "this needs Debian: dpkg is missing"
	for package; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>&1) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "Installing ${missing[*]}"
	((EUID == 0)) || as_root=(sudo "${as_root[@]}")
	# One unreachable source need not matter: the install says if it does.
	"${as_root[@]}" apt-get -qq update || true
	quietly "${as_root[@]}" apt-get install -y --no-install-recommends "${missing[@]}"
}

# cached NAME COMMAND...: print the cache folder NAME, first filling it with
# "COMMAND... FOLDER" unless an earlier run got to the end of that.
cached() {
	local folder=$CACHE/$1

	shift
	mkdir -p "$CACHE"
	(
		flock 9
		[[ -e $folder/.complete ]] && exit
		rm -rf "$folder"
		mkdir "$folder"
		"$@" "$folder" >&2
		touch "$folder/.complete"
	) 9>"$folder.lock"
	echo "$folder"
}

# guest_apt TOOL ARGUMENT...: apt for arm64, with a state of its own so that
# this machine's is left alone. It uses this machine's package sources.
guest_apt() {
	local tool=$1 state=$CACHE/apt

	shift
	"$tool" -o APT::Architecture=arm64 -o APT::Architectures::=arm64 \
		-o APT::Architectures::="$(dpkg --print-architecture)" \
		-o Dir::State="$state" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$state" -o APT::Sandbox::User="$(id -un)" "$@"
}

# The mirror drops old versions, so an index is good for a day only.
refresh_index() {
	local stamp=$CACHE/apt/updated

	mkdir -p "$CACHE/apt/lists/partial"
	[[ $(find "$stamp" -mtime 0 2>/dev/null) ]] && return
	say "Reading Debian's arm64 package index"
	guest_apt apt-get -qq update
	touch "$stamp"
}

# dependency PACKAGE PATTERN: the dependencies of PACKAGE whose names match.
dependency() {
	guest_apt apt-cache depends "$1" | awk '/Depends:/ { print $2 }' | grep -E -- "$2"
}

# unpack FOLDER PACKAGE...: download packages and unpack them, installing nothing.
unpack() {
	local folder=$1 deb

	shift
	refresh_index
	say "Fetching $*"
	(cd "$folder" && guest_apt apt-get -qq download "$@")
	for deb in "$folder"/*.deb; do
		dpkg-deb -x "$deb" "$folder"
		rm "$deb"
	done
}

shopt -s inherit_errexit
