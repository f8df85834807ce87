# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The scripts that users run: which kernel they choose, and what they say when they stop.
# This job needs no machine, no cache and no network. Its Debian archives are made up.

SCRIPTS=$BUILD/scripts

# add_package SUITE NAME ARCHITECTURE [DEPENDS]
add_package() {
	local file=pool/${2}_$1.deb

	echo "$2" >"$SCRIPTS/mirror/$file"
	cat >>"$SCRIPTS/mirror/dists/$1/main/binary-arm64/Packages" <<-END
		Package: $2
		Version: 1
		Architecture: $3
		Depends: ${4-kmod}
		Filename: $file
		Size: $((${#2} + 1))
		SHA256: $(sha256sum <<<"$2" | cut -d' ' -f1)

	END
}

# add_release SUITE VERSION PART...: the parts are image, unsigned, binary, headers, common, kbuild.
add_release() {
	local suite=$1 version=$2 part

	for part in "${@:3}"; do
		case $part in
		image | binary) add_package "$suite" "linux-$part-$version-arm64" arm64 ;;
		unsigned) add_package "$suite" "linux-image-$version-arm64-unsigned" arm64 ;;
		common) add_package "$suite" "linux-headers-$version-common" all ;;
		kbuild) add_package "$suite" "linux-kbuild-$version" "$(dpkg --print-architecture)" ;;
		headers)
			add_package "$suite" "linux-headers-$version-arm64" arm64 \
				"linux-headers-$version-common (= 1), linux-kbuild-$version, gcc-12"
			;;
		esac
	done
}

# Two empty suites. The machine's sources name the first, whose metapackage is always wrong.
new_archive() {
	local suite

	rm -rf "$SCRIPTS"
	mkdir -p "$SCRIPTS"/mirror/{pool,dists/{bookworm,trixie}/main/binary-arm64}
	for suite in bookworm trixie; do
		add_package $suite linux-image-6.12-arm64 arm64 linux-image-6.12.1+deb12-arm64
	done
	echo "deb copy:$SCRIPTS/mirror bookworm main" >"$SCRIPTS/sources.list"
	cat >"$SCRIPTS/apt.conf" <<-END
		Dir::Etc::SourceList "$SCRIPTS/sources.list";
		Dir::Etc::SourceParts "/dev/null";
		Acquire::AllowInsecureRepositories "true";
		APT::Get::AllowUnauthenticated "true";
	END
}

# with_archive COMMAND...: its output goes to the file "said".
with_archive() {
	local folder index

	for folder in "$SCRIPTS"/mirror/dists/*; do
		index=main/binary-arm64/Packages
		printf '%s\n' 'Label: Debian' "Codename: ${folder##*/}" "Date: $(date -Ru)" SHA256: \
			" $(sha256sum <"$folder/$index" | cut -d' ' -f1) $(stat -c %s "$folder/$index") $index" \
			>"$folder/Release"
	done
	env -u DEBIAN_MIRROR APT_CONFIG="$SCRIPTS/apt.conf" HD44780_CACHE="$SCRIPTS/cache" "$@" &>"$SCRIPTS/said"
}

# chooses 'SUITE RELEASE IMAGE' [SERIES]: and has fetched that release's four packages, and no other.
chooses() {
	with_archive "$HOST/choose-kernel" "$SCRIPTS/debs" arm64 "${2-6.12}" local trixie &&
		tail -n 1 "$SCRIPTS/said" | grep -F "$1 " &&
		prints_exactly "$(tail -n 1 "$SCRIPTS/said" | cut -d' ' -f3- | xargs -n 1 | cut -d: -f1 | sort)" \
			sort "$SCRIPTS"/debs/* && return
	cat "$SCRIPTS/said"
	return 1
}

# ends_with PATTERN...: what was said ends in lines of "error:" that have these.
ends_with() {
	local ending pattern

	ending=$(grep -v '^make' "$SCRIPTS/said" | tac | sed '/^error: /!Q')
	for pattern; do
		grep -q -- "$pattern" <<<"$ending" || { cat "$SCRIPTS/said" && return 1; }
	done
}

check_choice() {
	local whole=(image unsigned headers common kbuild) old=6.12.99+deb12 new=6.12.100+deb12 part rest

	new_archive
	add_release bookworm $old "${whole[@]}"
	add_release bookworm $new "${whole[@]}"
	add_release bookworm 6.1.0-50 "${whole[@]}"
	add_release bookworm 7.3.4+deb13 binary "${whole[@]}"
	add_release trixie 6.12.200+deb13 "${whole[@]}"
	verdict "of whole releases, the series' newest is chosen" chooses "local $new-arm64 linux-image-$new-arm64"
	rm -r "$SCRIPTS/debs"
	verdict "6.1 is not 6.12" chooses 'local 6.1.0-50-arm64' 6.1
	rm -r "$SCRIPTS/debs"
	verdict "the latest has its image in another package" \
		chooses 'local 7.3.4+deb13-arm64 linux-binary-7.3.4+deb13-arm64' latest
	rm -r "$SCRIPTS/debs" "$SCRIPTS/mirror/pool/linux-kbuild-$new"_*
	verdict "a file that is not found leads to the next release" chooses "local $old-arm64"
	rm -r "$SCRIPTS/debs" "$SCRIPTS/mirror/pool/linux-headers-$old-arm64"_*
	verdict "and then to the next suite" chooses 'trixie 6.12.200+deb13-arm64'

	new_archive
	add_release bookworm $old image
	add_release bookworm $new unsigned headers common kbuild
	verdict "an unsigned image will do" chooses "local $new-arm64 linux-image-$new-arm64-unsigned"

	for part in image headers common kbuild; do
		new_archive
		rest=(image headers common kbuild)
		add_release bookworm $old "${whole[@]}"
		add_release bookworm $new "${rest[@]/$part/}"
		verdict "a release whose $part is gone is passed over" chooses "local $old-arm64"
	done
}

check_empty_archive() {
	new_archive
	with_archive make -C "$TOP" demo CMD=true || true
	verdict "with no kernel, make demo names it, the mirror and a remedy" \
		ends_with 'no Linux 6.12 for arm64' "$SCRIPTS/mirror" DEBIAN_MIRROR=
	verdict "and keeps neither the kernel's folder nor the index" \
		silent find "$SCRIPTS/cache" -name linux-6.12-stock -o -name updated

	rm -r "$SCRIPTS/cache"
	echo "deb copy:$SCRIPTS/nowhere bookworm main" >"$SCRIPTS/sources.list"
	with_archive "$HOST/kernel" source || true
	verdict "with no mirror, it says so" ends_with linux-source-6.12 'no Debian source'
}

# script COMMAND...: run these as a script of the harness.
script() {
	printf '%s\n' ". $HOST/lib.sh" "$@" >"$SCRIPTS/script"
	with_archive setsid --wait bash "$SCRIPTS/script" || true
}

check_endings() {
	local ending

	script 'say Counting' 'grep -q needle /dev/null'
	verdict "a silent command's failure is named" ends_with 'step: Counting' 'grep -q needle' 'try again'
	script 'say Counting' 'kill $$'
	verdict "and so is a signal" ends_with 'interrupted at this step: Counting'
	# shellcheck disable=SC2016
	script 'value=$(die "the cause")'
	verdict "a cause is said once" prints_exactly 'error: the cause' cat "$SCRIPTS/said"

	for ending in false 'kill -KILL 0'; do
		script "fill() { touch \"\$1/half\"; $ending; true; }" 'cached thing fill'
		# shellcheck disable=SC2016
		script 'fill() { touch "$1/whole"; }' 'ls "$(cached thing fill)"'
		verdict "a download that ends in \"$ending\" is made again" prints_exactly whole cat "$SCRIPTS/said"
		rm -r "$SCRIPTS/cache"
	done

	# Each script with a "set -e", its own or a library's, could otherwise stop in silence.
	verdict "every script has the trap" silent \
		find "$TOP"/{.ci,packaging,dts} "$TESTING"/{bench,fuzz,vm/host} -type f -executable \
			-exec grep -LE '^(\. .*(errors|lib|archive|guest)\.sh|exec )' {} +
}

# on_system OS-RELEASE COMMAND...: with no program that could install or fetch anything.
on_system() {
	mkdir -p "$SCRIPTS/bin"
	ln -sf /bin/false "$SCRIPTS/bin/apt-get"
	printf '%b' "$1" >"$SCRIPTS/bin/os-release"
	# The harness reads that file with sed alone.
	# shellcheck disable=SC2016
	printf '#!/bin/bash\nexec %s "${@/#\\/etc\\/os-release/%s}"\n' "$(command -v sed)" \
		"$SCRIPTS/bin/os-release" >"$SCRIPTS/bin/sed"
	chmod +x "$SCRIPTS/bin/sed"
	with_archive PATH="$SCRIPTS/bin:$PATH" "${@:2}" || true
}

targets_in_help() {
	make -sC "$TOP" help | awk '{ print $2 }'
}

check_make() {
	local container target

	container=$(grep -o 'docker run[^`]*' "$TOP/README.md" | sed 's/\$/\\$/')
	for target in demo test; do
		on_system 'PRETTY_NAME="Ubuntu 24.04"\nID=ubuntu\nID_LIKE=debian\nVERSION_ID="24.04"\n' \
			make -C "$TOP" $target
		verdict "on Ubuntu, make $target gives the README's container" ends_with Ubuntu "$container"
	done
	on_system 'ID=debian\nVERSION_ID="11"\n' make -C "$TOP" demo
	verdict "and on Debian 11" ends_with 'Debian 12 or later'

	printf '#!/bin/sh\necho 6.12.47+rpt-rpi-v6\n' | install /dev/stdin "$SCRIPTS/bin/uname"
	printf '#!/bin/sh\necho Package: linux-headers-rpi-v6\n' | install /dev/stdin "$SCRIPTS/bin/apt-cache"
	on_system '' make -C "$TOP"
	verdict "with no headers, make names their package" ends_with 'apt install linux-headers-rpi-v6'
	on_system '' make -C "$TOP" KDIR=/nowhere
	verdict "or the folder that lacks them" ends_with 'no kernel headers in /nowhere'

	verdict "make help has a line for each target" prints_exactly \
		"$(sed -nE 's/^([a-z_-]+):.*/\1/p' "$TOP"/{Makefile,packaging/parts.mk} | uniq)" targets_in_help
}

job_scripts() {
	check_choice
	check_empty_archive
	check_endings
	check_make
	check_verdicts
	check_selftest_names
	check_ci_counts
	echo "job status 0"
}
