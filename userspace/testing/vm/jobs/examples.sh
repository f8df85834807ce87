# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The example overlays for other boards, each merged into its board's tree. This job needs no machine.

# labelled_tree SOURCE OUT.dtb: a tree of Debian's kernel, with the labels that Armbian and
# BeagleBoard.org keep in theirs and Debian does not.
labelled_tree() {
	local kernel

	kernel=$("$HOST/kernel" source)
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$kernel/scripts/dtc/include-prefixes" \
		"$kernel/arch/$1" | dtc -q -@ -i "$kernel/arch/${1%/*}" -o "$2"
}

# node_of TREE LABEL
node_of() {
	fdtget "$1" /__symbols__ "$2"
}

# has_lines TREE CONTROLLER RS E DB4 DB5 DB6 DB7
has_lines() {
	local controller line

	controller=$(fdtget "$1" "$(node_of "$1" "$2")" phandle) &&
		fdtget "$1" /auxdisplay rs-gpios /auxdisplay enable-gpios /auxdisplay data-gpios |
		prints_exactly "$(for line in "${@:3}"; do echo "$controller $line 0"; done | xargs)" xargs
}

# are_free TREE CONTROLLER LINE...: no GPIO property of the board's own has one of them.
are_free() {
	local controller line cells

	controller=$(fdtget "$1" "$(node_of "$1" "$2")" phandle) || return
	for line in "${@:3}"; do
		# shellcheck disable=SC2086
		printf -v cells '0x%02x ' "$controller" $line
		dtc -q -I dtb "$1" | silent sed -nE "/gpios? = <(.* )?$cells/p" || return
	done
}

# check_example NAME TREE-SOURCE CONTROLLER LINE...
check_example() {
	local base=$DTS/$1-base.dtb tree=$DTS/$1.dtb

	labelled_tree "$2" "$base"
	verdict "$1 compiles with no preprocessor and no warning" \
		silent dtc -@ -I dts -O dtb -o "$DTS/$1.dtbo" "$TOP/userspace/examples/overlays/$1.dts"
	verdict "$1 applies" fdtoverlay -i "$base" -o "$tree" "$DTS/$1.dtbo"
	verdict "$1 has its lines" has_lines "$tree" "${@:3}"
	verdict "$1 takes none of the board's" are_free "$base" "${@:3}"
	verdict "the binding takes $1" silent complaints "$tree"
}

# beaglebone_pads: the offset and setting of each pad that the display claims.
beaglebone_pads() {
	local tree=$DTS/beaglebone.dtb pads

	pads=$(node_of "$tree" hd44780_pins) &&
		prints_exactly "$(fdtget "$tree" "$pads" phandle)" fdtget "$tree" /auxdisplay pinctrl-0 &&
		prints_exactly 1 fdtget "$tree" "${pads%/*}" '#pinctrl-cells' &&
		fdtget -tx "$tree" "$pads" pinctrl-single,pins
}

# beaglebone_names LINE...: what the board's tree calls these lines of GPIO 1.
beaglebone_names() {
	local tree=$DTS/beaglebone.dtb bytes line names

	bytes=$(fdtget -tbx "$tree" "$(node_of "$tree" gpio1)" gpio-line-names) || return
	mapfile -d '' names < <(printf %b "\\x${bytes// /\\x}")
	for line; do echo "${names[line]}"; done | xargs
}

job_examples() {
	local DTS=$BUILD/examples DT_SCHEMA

	# shellcheck disable=SC2034
	DT_SCHEMA=$(cached dt-schema fetch_dt_schema)
	rm -rf "$DTS"
	mkdir -p "$DTS"
	dt_schema mk-schema -j -o "$DTS/schema.json" "$BINDINGS"
	check_example orange-pi arm64/boot/dts/allwinner/sun50i-h618-orangepi-zero3.dts pio \
		'2 11' '2 8' '2 15' '2 14' '2 7' '2 10'
	check_example rock-pi arm64/boot/dts/rockchip/rk3399-rock-pi-4b.dts gpio4 18 22 26 28 29 30
	check_example beaglebone arm/boot/dts/ti/omap/am335x-boneblack.dts gpio1 28 17 13 12 15 14
	verdict "beaglebone's lines are the header pins of its table" prints_exactly \
		"$(grep -E '^ \*\s+[0-9]+ +(RS|E|DB.) ' "$TOP/userspace/examples/overlays/beaglebone.dts" |
			grep -o 'P[89]_[0-9]*' | xargs)" beaglebone_names 28 17 13 12 15 14
	verdict "beaglebone makes their pads GPIOs" \
		prints_exactly '78 27 44 27 34 27 30 27 3c 27 38 27' beaglebone_pads
	echo "job status 0"
}
