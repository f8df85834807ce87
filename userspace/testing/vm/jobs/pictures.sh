# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual's pictures, against the overlays and lcdctl. This job needs no machine.
# It draws the panels anew in build/pictures: to update one, copy it from there.

PICTURES=$TOP/Documentation/pictures
DRAWN=$BUILD/pictures

# The header pin of each GPIO, from 0 to 27.
HEADER_PINS=(27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13)

# nets SVG: a line for each set of pins that wires join, by the labels on those pins.
# Wires join where they share a point, and reach a pin only by ending on it.
nets() {
	awk -F'"' '
		function net(point) { return point in joined ? net(joined[point]) : point }
		/^<polyline / {
			count = split($4, points, " ")
			for (i = 2; i <= count; i++)
				if (net(points[i]) != net(points[1]))
					joined[net(points[i])] = net(points[1])
			ends[points[1]]; ends[points[count]]
			for (i = 2; i < count; i++)
				bends[points[i]]
		}
		/^<g class=/ {
			split($4, at, /[( )]/)
			label = ($2 == "header" ? "header " : "") $0
			gsub(/(<[^>]*>)+/, " ", label); gsub(/  +/, " ", label); gsub(/^ | $/, "", label)
			pins[at[2] "," at[3]] = label
		}
		END {
			for (point in ends)
				if (point in pins)
					print net(point) "\t" pins[point]
				else if (!(point in bends))
					print point "\ta loose end at " point
		}' "$1" | LC_ALL=C sort |
		awk -F'\t' '{ all[$1] = all[$1] (all[$1] ? ", " : "") $2 } END { for (n in all) print all[n] }' |
		sort
}

# header_order SVG: the header's pin numbers, column by column and from the bottom up.
header_order() {
	sed -nE 's/^<g class="header" transform="translate\(([0-9 ]+)\)">(<[^>]*>)+([0-9]+).*/\1 \3/p' "$1" |
		sort -k1,1n -k2,2nr | cut -d' ' -f3
}

# rows FIRST-HEADING: the rows of that table in wiring.md which name a header pin.
rows() {
	sed -n "/^| $1 |/,/^\$/p" "$TOP/Documentation/wiring.md" | grep -E '\| [0-9]+ \|$' | sort
}

# default_gpios PROPERTY: each GPIO is three cells, of which the second is its number.
default_gpios() {
	fdtget "$DRAWN/hd44780.dtbo" /fragment@0/__overlay__/auxdisplay "$1" | xargs -n3 | cut -d' ' -f2
}

check_gpio_wiring() {
	local numbers=(4 6 11 12 13 14) names=(RS E DB4 DB5 DB6 DB7) lines gpios pin i
	local table=('| 1 | VSS | ground | 6 |' '| 2 | VDD | 5 V | 2 |' '| 5 | R/W | ground | 39 |'
		'| 16 | K | ground | 6 |')
	local wires=('1 VSS, 16 K, header 6 ground, trimmer' '2 VDD, header 2 5 V, resistor, trimmer'
		'3 V0, wiper' '5 R/W, header 39 ground' '15 A, resistor')

	"$TOP/dts/compile" raspberrypi hd44780 "$DRAWN/hd44780.dtbo"
	lines=$(for i in rs enable data; do default_gpios "$i-gpios"; done)
	mapfile -t gpios <<<"$lines"
	for i in "${!gpios[@]}"; do
		pin=${HEADER_PINS[gpios[i]]}
		table+=("| ${numbers[i]} | ${names[i]} | GPIO ${gpios[i]} | $pin |")
		wires+=("${numbers[i]} ${names[i]}, header $pin GPIO ${gpios[i]}")
	done
	verdict "the bare module's picture has the overlay's pins" \
		prints_exactly "$(printf '%s\n' "${wires[@]}" | sort)" nets "$PICTURES/wiring-gpio.svg"
	verdict "the bare module's table has the overlay's pins" \
		prints_exactly "$(printf '%s\n' "${table[@]}" | sort)" rows 'module pin'
}

# The overlay names a bus, not pins: i2c_arm is header pins 3 and 5 on every Pi.
check_backpack_wiring() {
	local overlay=$DRAWN/hd44780-i2c.dtbo picture=$PICTURES/wiring-backpack.svg node

	"$TOP/dts/compile" raspberrypi hd44780-i2c "$overlay"
	node=$(fdtget "$overlay" /__symbols__ lcd)
	verdict "the backpack's overlay is on the header's bus" \
		prints_exactly "${node%/__overlay__/*}:target:0" fdtget "$overlay" /__fixups__ i2c_arm
	verdict "the backpack's picture has the overlay's address" \
		prints_exactly "0x$(fdtget -tx "$overlay" "$node" reg)" grep -oE '\b0x[0-9a-f]+' "$picture"
	verdict "the backpack's picture has that bus's pins" \
		prints_exactly "$(printf '%s\n' 'GND, header 6 ground' 'SCL, header 5 GPIO 3 (SCL)' \
			'SDA, header 3 GPIO 2 (SDA)' 'VCC, header 2 5 V')" nets "$picture"
	verdict "the backpack's table has that bus's pins" \
		prints_exactly "$(printf '| %s | %s | %s |\n' GND ground 6 SCL 'GPIO 3 (SCL)' 5 \
			SDA 'GPIO 2 (SDA)' 3 VCC '5 V' 2)" rows 'backpack pin'
}

# check_panel NAME CHARSET-NUMBER COLUMNS ROW...: by pixels, since zlib's output may change.
check_panel() {
	local glass=$DRAWN/$1.glass

	# A struct hd44780_glass, with the light on and no cursor.
	{
		printf '%b' "$(printf '\\x%02x' "$3" $(($# - 3)) "$2" 1 0 0 0 0)"
		LC_ALL=C printf '%-40b' "${@:4}"
	} >"$glass"
	truncate -s 296 "$glass"
	"$DRAWN/lcdctl" --device "$glass" show --output "$DRAWN/$1.png"
	pngtopnm "$DRAWN/$1.png" >"$DRAWN/$1.pnm"
	pngtopnm "$PICTURES/$1.png" >"$DRAWN/$1-manual.pnm"
	verdict "$1.png is what lcdctl draws" cmp "$DRAWN/$1.pnm" "$DRAWN/$1-manual.pnm"
}

check_panels() {
	local test in_manual rom number=0

	quietly make -C "$TOP/userspace/lcdctl" O="$DRAWN" CFLAGS=-O0
	test=$(sed -n 's/^#define ROM_TEST_ROW\s*"\(.*\)"/\1/p' "$TOP/userspace/lcdctl/hardware/trial.h")
	in_manual=$(sed -n "s/^printf '.f\(ROM: .*\)'.*/\1/p" "$TOP/Documentation/text.md")
	verdict "text.md has the ROM test of lcdctl setup" \
		prints_exactly "$(printf '%b' "$test")" printf '%b' "$in_manual"
	for rom in a00 a02 cyrillic st7066-0b; do
		check_panel "rom-$rom" $((++number)) 8 "$test"
	done
	check_panel test-pattern 1 16 {1,2}':U*0123456789A<'
}

job_pictures() {
	local picture

	need device-tree-compiler gcc libc6-dev libgpiod-dev libpng-dev netpbm pkgconf
	mkdir -p "$DRAWN"
	for picture in "$PICTURES"/wiring-*.svg; do
		verdict "${picture##*/} numbers the header in order" \
			prints_exactly "$(seq 40)" header_order "$picture"
	done
	check_gpio_wiring
	check_backpack_wiring
	check_panels
	echo "job status 0"
}
