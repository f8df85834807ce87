# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual's code blocks, as files for a guest.

# add_manual_blocks ROOT: each block that is marked "sh" or "python" becomes a script in
# /manual, which is named for its page and line. A block marked "glass" pictures what the script
# above it leaves on the display, and goes to /pictured under the same name.
add_manual_blocks() {
	local page

	mkdir "$1"/{manual,pictured}
	for page in "$TOP"/README.md "$TOP"/Documentation/*.md; do
		awk -v root="$1" -v page="${page##*/}" '
			/^```$/ { if (python) print "END" >file; file = python = "" }
			file { print >file }
			/^```(sh|python)$/ { name = sprintf("%s:%03d", page, NR); file = root "/manual/" name }
			/^```python$/ { python = 1; print "python3 <<\\END" >file }
			/^```glass$/ { file = root "/pictured/" name }' "$page"
	done
	# shellcheck disable=SC2016
	sed -n '/^```crontab$/,/^```$/{/^[*@]/p}' "$TOP"/Documentation/*.md >"$1/crontab"
}

# add_recipes ROOT: each block of the recipes that is marked "file=PATH" becomes that file.
add_recipes() {
	mkdir -p "$1"/{boot,usr/local/bin,etc/{cron.d,systemd/system}}
	awk -v root="$1" '
		/^```$/ { file = "" }
		file { print >file }
		sub(/^```[a-z]+ file=/, "") { file = root $0 }' "$TOP/Documentation/recipes.md"
	chmod +x "$1"/usr/local/bin/lcd-*
}
