# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# What every host-side script shares: places, errors, this machine's packages and the cache.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../../.." && pwd)
TESTING=$TOP/userspace/testing
HOST=$TESTING/vm/host
GUEST=$TESTING/vm/guest
BUILD=$TOP/build
CACHE=${HD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hd44780}
export TOP TESTING HOST GUEST BUILD CACHE
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
# A calling make must not hand its variables or its job server to kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

# shellcheck source=packaging/errors.sh
. "$TOP/packaging/errors.sh"

[[ $TOP$CACHE != *' '* ]] || die "the kernel's build cannot work in a path with a space" \
	"move the sources, $TOP, or set HD44780_CACHE in place of $CACHE"

# quietly COMMAND...: show the command's output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	echo "$output" >&2
	die "this failed: $*" "its own messages, above, say why"
}

# os_release NAME
os_release() {
	sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d "\"'" || true
}

# die_for_container REASON
die_for_container() {
	die "$1, and this is $(os_release PRETTY_NAME | grep . || uname -s)" \
		"run the same command in the README's container:" \
		"    docker run -it --rm -v \"\$PWD:/src\" -w /src buildpack-deps:trixie"
}

# The guests are made of Debian's own packages. Testing and unstable have no version.
require_debian() {
	local version

	version=$(os_release VERSION_ID)
	if [[ $(os_release ID) != debian ]] || ((${version:-12} < 12)); then
		die_for_container "the emulated machines need Debian 12 or later"
	fi
}

# as_root COMMAND...
as_root() {
	if ((EUID == 0)); then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "there is no sudo here, so run this as root first:" "    $*"
	fi
}

# need PACKAGE...: install on this machine those that are missing.
need() {
	local package missing=()

	command -v dpkg-query >/dev/null || die_for_container "this needs apt, to install $*"
	for package; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>&1) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "Installing ${missing[*]}"
	# One unreachable source need not matter: the install says if it does.
	(as_root apt-get -qq update) 2>/dev/null || true
	quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		--no-install-recommends -o DPkg::Lock::Timeout=1200 "${missing[@]}"
}

# cached NAME COMMAND...: print the cache folder NAME, first filling it with
# "COMMAND... FOLDER" unless an earlier run got to the end of that. Never call this
# in a condition: bash would then go on after a failure in COMMAND.
cached() {
	local folder=$CACHE/$1

	mkdir -p "$CACHE"
	(
		trap explain_exit EXIT
		step="Making $folder"
		flock 9
		[[ -e $folder/.complete ]] && exit
		rm -rf "$folder"
		mkdir "$folder"
		scratch=$folder
		"${@:2}" "$folder" >&2
		touch "$folder/.complete"
		scratch=
	) 9>"$folder.lock"
	echo "$folder"
}
