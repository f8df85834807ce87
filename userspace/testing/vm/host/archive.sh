# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Reading Debian's packages for GUEST_ARCH (arm64 unless set), from this machine's package
# sources or, if SUITE is set, from that suite. Each pair has an apt state of its own, so
# that this machine's is left alone.

# shellcheck source=userspace/testing/vm/host/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

require_debian

COMPONENTS='main non-free-firmware'
MIRROR_ADVICE='check the network and try again, or name another mirror, as in DEBIAN_MIRROR=http://HOST/debian'

# With a mirror of the user's choice, this machine's sources give way to its suite.
suite() {
	echo "${SUITE:-${DEBIAN_MIRROR:+$(os_release VERSION_CODENAME)}}"
}

apt_state() {
	local suite arch=-${GUEST_ARCH:-arm64}

	suite=$(suite)
	echo "$CACHE/apt${suite:+-$suite}${arch%-arm64}"
}

# locked_apt FLOCK-OPTION TOOL ARGUMENT...
locked_apt() {
	local arch=${GUEST_ARCH:-arm64} state sources=()

	state=$(apt_state)
	[[ $(suite) ]] && sources=(-o Dir::Etc::SourceList="$state/sources.list"
		-o Dir::Etc::SourceParts=/dev/null -o APT::Default-Release="$(suite)")
	flock "$1" "$state" "$2" -o APT::Architecture="$arch" -o APT::Architectures::="$arch" \
		-o APT::Architectures::="$(dpkg --print-architecture)" "${sources[@]}" \
		-o Dir::State="$state" -o Dir::State::status=/dev/null -o Dir::Cache="$state" \
		-o Dir::Cache::pkgcache=pkgcache.bin -o APT::Sandbox::User="$(id -un)" "${@:3}"
}

# guest_apt TOOL ARGUMENT...
guest_apt() {
	refresh_index && locked_apt --shared "$@"
}

# DEBIAN_MIRROR, or else where this machine gets Debian from. Nothing if that has not answered.
mirror() {
	# shellcheck disable=SC2016
	echo "${DEBIAN_MIRROR:-$(SUITE='' GUEST_ARCH='' guest_apt apt-get indextargets \
		--format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}"
}

# die_for_mirror WHAT-IS-MISSING...
die_for_mirror() {
	local url

	url=$(mirror)
	# What the index lists may be gone, or a part of it may not have come.
	rm -f "$CACHE"/apt*/updated
	die "$@" "the mirror is ${url:-unknown, since no Debian source in /etc/apt has answered}" \
		"$MIRROR_ADVICE"
}

# A suite such as trixie-backports only adds to the one that it is named after.
suite_sources() {
	local url suite

	url=$(mirror)
	suite=$(suite)
	[[ $url ]] || return
	for suite in "${suite%%-*}" "$suite"; do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $url $suite $COMPONENTS"
	done | uniq
}

# The mirror drops old versions, so an index is good for a day only, and for the
# mirror that it was read from.
refresh_index() {
	local state suite

	state=$(apt_state)
	suite=$(suite)
	mkdir -p "$state/lists/partial"
	(
		flock 9
		[[ $(find "$state/updated" -mtime 0 2>/dev/null) &&
			$(<"$state/updated") == "${DEBIAN_MIRROR-}" ]] && exit
		say "Reading Debian's ${suite:+$suite }${GUEST_ARCH:-arm64} package index"
		[[ -z $suite ]] || suite_sources >"$state/sources.list" || exit
		# Among this machine's sources, one that is not Debian's may fail and not matter.
		locked_apt --exclusive apt-get -qq update >&2 || [[ -z $suite ]] || exit
		echo "${DEBIAN_MIRROR-}" >"$state/updated"
	) 9>"$state.lock"
}

# download FOLDER PACKAGE...: all of their files, or none.
download() {
	mkdir -p "$1"
	(cd "$1" && guest_apt apt-get -qq download "${@:2}") && return
	rm -r "$1"
	return 1
}

# extract DEBS FOLDER: unpack the packages in the first folder, and remove it.
extract() {
	local deb

	for deb in "$1"/*.deb; do
		dpkg-deb -x "$deb" "$2"
	done
	rm -r "$1"
}

# must_download FOLDER PACKAGE...
must_download() {
	say "Fetching ${*:2}"
	download "$@" || die_for_mirror "could not fetch ${*:2}${SUITE:+ from $SUITE}"
}

# unpack FOLDER PACKAGE...: download packages and unpack them, installing nothing.
unpack() {
	must_download "$1/debs" "${@:2}"
	extract "$1/debs" "$1"
}

# unpack_all FOLDER PACKAGE...: the same, with all that they depend on.
unpack_all() {
	local packages

	packages=$(guest_apt apt-get -s --no-install-recommends install "${@:2}" |
		awk '/^Inst / { print $2 }') ||
		die_for_mirror "could not find ${*:2}${SUITE:+ in $SUITE}, with all that they depend on"
	# shellcheck disable=SC2086
	unpack "$1" $packages
}

# fetch_raspi_firmware FOLDER: the package that boots Debian's own Pi image, from SUITE or
# else bookworm. Its maintainer scripts go in DEBIAN/.
fetch_raspi_firmware() {
	SUITE=${SUITE:-bookworm} GUEST_ARCH=arm64 must_download "$1/debs" raspi-firmware
	dpkg-deb --raw-extract "$1"/debs/*.deb "$1"
	rm -r "$1/debs"
}
