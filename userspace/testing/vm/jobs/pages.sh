# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual's links, and the man page. This job needs no machine.

# anchors_of PAGE: as a repository's web view makes them of the headings.
anchors_of() {
	sed -nE 's/^#+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

# broken_links PAGE
broken_links() {
	local link file

	sed -E 's/\]\(/\n&/g' "$1" | sed -nE '/^\]\(https:/d; s/^\]\(([^)]*)\).*/\1/p' |
		while read -r link; do
			file=${1%/*}/${link%%#*}
			[[ $link != \#* ]] || file=$1
			[[ -e $file ]] || echo "$link"
			[[ $link != *\#* ]] || prints "^${link#*#}$" anchors_of "$file" >/dev/null ||
				echo "$link"
		done
}

# speed_rows PAGE: the three ratios of each row in the README's table, or of those rows in PAGE.
speed_rows() {
	case $1 in
	*/README.md) sed -nE '/x as fast/{s/[^|]*\|[^|]*\|//; s/[^0-9.]+/ /gp}' "$1" ;;
	*) awk -F '[ x]*\\| *' '/^\| 20x4/ { exit }
		/^\| (4-bit, default|backpack|both on gpio)/ { print "", $5, ($6 < 10 ? $6 : int($6 + 0.5)), $7, "" }' "$1" ;;
	esac
}

job_pages() {
	local page

	for page in "$TOP"/README.md "$TOP"/Documentation/*.md; do
		silent broken_links "$page"
		[[ $page == */README.md ]] || grep -q "(Documentation/${page##*/})" "$TOP/README.md"
	done
	echo "ok - the README lists each page, and each link leads somewhere"

	prints_exactly "$(speed_rows "$TOP/Documentation/performance.md")" speed_rows "$TOP/README.md"
	prints '^ [0-9.]* [0-9.]* [0-9]* $' speed_rows "$TOP/README.md"
	echo "ok - the README's figures for speed are those of performance.md"

	need groff-base
	page=$("$TOP/packaging/man-page" 1.0 /the/manual | groff -rLL=200n -man -ww -Tutf8 -P-cbou 2>&1)
	silent sed -nE '/warning|`|\*\*|\]\(|^ *##/p' <<<"$page"
	grep 'lcdctl - write to' <<<"$page"
	grep "lcdctl print --row 0 --align center '21°C'" <<<"$page"
	grep 'The manual is in /the/manual' <<<"$page"
	echo "ok - the man page renders, with no Markdown left in it"
	echo "job status 0"
}
