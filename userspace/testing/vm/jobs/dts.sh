# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The binding and the overlays. This job needs no machine.

BINDINGS=$TOP/Documentation/devicetree/bindings
DTS=$BUILD/dts

# Every parameter, with a value that is neither its default nor another's.
DISPLAY_PARAMETERS=(display_width=20 display_height=4 buffer_width=32 split_row charset=a02
	'boot_message=Hello there' shutdown_message=Bye oscillator_hz=270000 backlight_timeout_ms=700)
SHARED_PARAMETERS=("${DISPLAY_PARAMETERS[@]}" strobe_ns=900 ws0010 read_back backlight_active_low)
BOARD_PARAMETERS=("${DISPLAY_PARAMETERS[@]}" addr=0x3f i2c-path=/soc/i2c@7e205000 second)
NARROW_PARAMETERS=(pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 pin_en=11 pin_en2=14 pin_rs=15 pin_rw=17
	pin_bl=18 pwm_bl second "${SHARED_PARAMETERS[@]}")
GPIO_PARAMETERS=(pin_d0=1 pin_d1=2 pin_d2=3 pin_d3=4 "${NARROW_PARAMETERS[@]}")
I2C_PARAMETERS=(addr=0x3f i2c-path=/soc/i2c@7e205000 pin_rs=7 pin_rw=6 pin_en=5 pin_bl=4 pin_d4=3
	pin_d5=2 pin_d6=1 pin_d7=0 second "${SHARED_PARAMETERS[@]}")

# The functions below print what Documentation/device-tree.md promises for the
# parameters in their caller's "p".

# promised_properties COMPATIBLE
promised_properties() {
	cat <<-EOT
		compatible = ${p[ws0010]:+"\"winstar,ws0010\","} "$1";
		display-width-chars = <${p[display_width]-16}>;
		display-height-chars = <${p[display_height]-2}>;
		hit,charset = "${p[charset]-a00}";
		${p[buffer_width]+"internal-buffer-width = <${p[buffer_width]}>;"}
		${p[boot_message]+"hit,boot-message = \"${p[boot_message]}\";"}
		${p[shutdown_message]+"hit,shutdown-message = \"${p[shutdown_message]}\";"}
		${p[oscillator_hz]+"hit,oscillator-hz = <${p[oscillator_hz]}>;"}
		${p[strobe_ns]+"hit,strobe-ns = <${p[strobe_ns]}>;"}
		${p[backlight_timeout_ms]+"hit,backlight-timeout-ms = <${p[backlight_timeout_ms]}>;"}
		${p[split_row]:+hit,split-row;}
		${p[read_back]:+hit,read-back;}
	EOT
}

promised_hd44780() {
	local data=("${p[pin_d4]-6}" "${p[pin_d5]-13}" "${p[pin_d6]-19}" "${p[pin_d7]-26}")
	local low=$((${#p[backlight_active_low]} > 0))

	[[ ${!p[*]} != *pin_d[0-3]* ]] ||
		data=("${p[pin_d0]-22}" "${p[pin_d1]-23}" "${p[pin_d2]-24}" "${p[pin_d3]-25}" "${data[@]}")
	cat <<-EOT
		&{/} { auxdisplay${p[second]:+-1} {
			$(promised_properties hit,hd44780)
			data-gpios = <$(printf '&gpio %s 0 ' "${data[@]}")>;
			enable-gpios = <&gpio ${p[pin_en]-21} 0 ${p[pin_en2]+&gpio ${p[pin_en2]} 0}>;
			rs-gpios = <&gpio ${p[pin_rs]-20} 0>;
			${p[pin_rw]+rw-gpios = <&gpio ${p[pin_rw]} 0>;}
			${p[pin_bl]+backlight-gpios = <&gpio ${p[pin_bl]} $low>;}
			${p[pwm_bl]:+backlight = <&dimmer>;}
		}; };
	EOT
	[[ -z ${p[second]-} ]] || echo '&{/aliases} { lcd1 = "/auxdisplay-1"; };'
	[[ -z ${p[pwm_bl]-} ]] || cat <<-EOT
		&gpio { pin: lcd-backlight-pins { brcm,pins = <12>; brcm,function = <4>; }; };
		&pwm { pinctrl-names = "default"; pinctrl-0 = <&pin>; status = "okay"; };
		&{/} { dimmer: lcd-backlight {
			compatible = "pwm-backlight";
			pwms = <&pwm 0 1000000 $low>;
			brightness-levels = <0 255>;
			num-interpolated-steps = <255>;
			default-brightness-level = <255>;
		}; };
	EOT
}

# promised_chip COMPATIBLE USUAL-ADDRESS PROPERTIES
promised_chip() {
	local address=${p[addr]-$2} bus=${p[i2c-path]-${HEADER_BUS-/soc/i2c@7e804000}}

	if [[ ${p[i2c0]-}${p[i2c_csi_dsi]-} ]]; then
		bus=/i2c-mux0/i2c@$((${#p[i2c_csi_dsi]} > 0))
		echo '&i2c0if { status = "okay"; }; &i2c0mux { status = "okay"; };'
	fi
	cat <<-EOT
		&{$bus} { status = "okay"; auxdisplay@${address#0x} {
			$(promised_properties "$1")
			reg = <$address>;
			$3
		}; };
	EOT
	[[ -z ${p[second]-} ]] || echo "&{/aliases} { lcd1 = \"$bus/auxdisplay@${address#0x}\"; };"
}

promised_hd44780-i2c() {
	promised_chip hit,hd44780-pcf8574 0x27 "${p[backlight_active_low]:+hit,backlight-active-low;}
		hit,pin-map = <${p[pin_rs]-0} ${p[pin_rw]-1} ${p[pin_en]-2} ${p[pin_bl]-3}
			       ${p[pin_d4]-4} ${p[pin_d5]-5} ${p[pin_d6]-6} ${p[pin_d7]-7}>;"
}

promised_hd44780-mcp23008() {
	promised_chip hit,hd44780-mcp23008 0x20 ''
}

promised_hd44780-mcp23017() {
	promised_chip hit,hd44780-mcp23017 0x20 ''
}

promised_hd44780-aip31068() {
	local address=${p[rgb_addr]-0x62}

	[[ ${p[rgb]-} != 0 ]] || address=0
	promised_chip icore,aip31068 0x3e "hit,rgb-address = <$address>;"
}

promised_hd44780-st7032() {
	promised_chip sitronix,st7032 0x3e "${p[supply_5v]:+sitronix,supply-5v;}
		${p[contrast]+"sitronix,contrast = <${p[contrast]}>;"}"
}

# Phandles are numbered by the order of merging, so those that an overlay adds are left out.
tree_text() {
	dtc -q -s -I dtb "$1" | grep -vE 'phandle = |\s(backlight|pinctrl-0) = |= "/.*lcd-backlight'
}

# merges_as_promised BASE OVERLAY PARAMETER...: and changes nothing else in the tree.
merges_as_promised() {
	local parameter
	local -A p=()

	for parameter in "${@:3}"; do
		case $parameter in
		*=off) ;;
		*=*) p[${parameter%%=*}]=${parameter#*=} ;;
		*) p[$parameter]=on ;;
		esac
	done
	dtc -q -o "$DTS/promised.dtbo" <<<"/dts-v1/; /plugin/; $("promised_$2")" &&
		fdtoverlay -i "$1" -o "$DTS/promised.dtb" "$DTS/promised.dtbo" &&
		"$HOST/apply-overlay" "$1" "$DTS/merged.dtb" "${1%/*}/$2.dtbo" "${@:3}" &&
		tree_text "$DTS/promised.dtb" >"$DTS/promised.txt" &&
		tree_text "$DTS/merged.dtb" | diff "$DTS/promised.txt" -
}

# parameters_of DTBO
parameters_of() {
	fdtget -p "$1" /__overrides__ | sort
}

# check_alone BASE OVERLAY PARAMETER...
check_alone() {
	local parameter

	verdict "$2: every parameter is tested" \
		prints_exactly "$(printf '%s\n' "${@:3}" | cut -d= -f1 | sort)" parameters_of "${1%/*}/$2.dtbo"
	for parameter in "${@:3}" {boot,shutdown}_message= \
		$(printf '%s=off\n' "${@:3}" | grep -v '=.*='); do
		verdict "$2: $parameter" merges_as_promised "$1" "$2" "$parameter"
	done
}

# check_together BASE OVERLAY PARAMETER...
check_together() {
	local name="$2 on ${1##*/}" parameter backwards=()

	verdict "$name: the defaults" merges_as_promised "$1" "$2"
	cp "$DTS/merged.dtb" "$DTS/good/$2-plain-${1##*/}"

	for parameter in "${@:3}"; do
		backwards=("$parameter" "${backwards[@]}")
	done
	verdict "$name: all parameters" merges_as_promised "$@"
	verdict "$name: all, backwards" merges_as_promised "$1" "$2" "${backwards[@]}"
	verdict "$name: all, and no messages" merges_as_promised "$@" boot_message= shutdown_message=
	cp "$DTS/merged.dtb" "$DTS/good/$2-full-${1##*/}"
}

# follows_a_first BASE OVERLAY NODE PARAMETER...: the alias leads to NODE, a display of its own.
follows_a_first() {
	local overlay=${1%/*}/$2.dtbo

	"$HOST/apply-overlay" "$1" "$DTS/first.dtb" "$overlay" &&
		"$HOST/apply-overlay" "$DTS/first.dtb" "$DTS/merged.dtb" "$overlay" "${@:4}" &&
		prints_exactly "$3" fdtget "$DTS/merged.dtb" /aliases lcd1 &&
		fdtget "$DTS/merged.dtb" "$3" display-width-chars >/dev/null &&
		tree_text "$DTS/merged.dtb" | prints_exactly 2 grep -c display-width-chars
}

# check_buses_and_seconds BASE
check_buses_and_seconds() {
	local line overlay

	for line in 'i2c0 i2c_csi_dsi=off' 'i2c_csi_dsi i2c0=off' 'addr=0x3f second=off' \
		'i2c-path=/soc/i2c@7e205000 i2c0=off' 'second i2c0 addr=0x3f'; do
		# shellcheck disable=SC2086
		verdict "hd44780-i2c: $line" merges_as_promised "$1" hd44780-i2c $line
	done
	for overlay in hd44780-{i2c,mcp23008,mcp23017,aip31068,st7032}; do
		verdict "$overlay: a second after a first" \
			follows_a_first "$1" "$overlay" /soc/i2c@7e804000/auxdisplay@3f addr=0x3f second
	done
}

# Debian 13 has none. So this is Debian 12's, with its Python and its C library.
fetch_dt_schema() {
	SUITE=bookworm GUEST_ARCH=$(dpkg --print-architecture) unpack_all "$1" dt-schema
}

# dt_schema TOOL ARGUMENT...
dt_schema() {
	local loader=("$DT_SCHEMA"/lib/*-linux-gnu/ld-linux*.so.*) libraries

	libraries=${loader[0]%/*}
	PYTHONHOME=$DT_SCHEMA/usr "${loader[0]}" \
		--library-path "$libraries:$DT_SCHEMA/usr${libraries#"$DT_SCHEMA"}" \
		"$DT_SCHEMA/usr/bin/python3" -s "$DT_SCHEMA/usr/bin/dt-$1" "${@:2}"
}

# complaints DTB...: about a display's node. The rest of a Pi's tree is not ours to mend.
complaints() {
	local output

	output=$(dt_schema validate -m -s "$DTS/schema.json" "$@" 2>&1) ||
		show_failure "$output" "dt-validate ended with status $?" || return
	grep -E '[ /]auxdisplay[-@[:xdigit:]]*( \(.*\))?: ' <<<"$output" || true
}

# binding_refuses NAME COMPLAINT SED-SCRIPT: the binding's examples, with one thing wrong.
binding_refuses() {
	sed "$3" "$DTS/examples.dts" | dtc -q -o "$DTS/bad.dtb"
	verdict "the binding refuses $1" prints "$2" complaints "$DTS/bad.dtb"
}

check_binding() {
	local binding=$BINDINGS/auxdisplay/hit,hd44780.yaml

	# The tools of dt-schema may complain and yet succeed.
	verdict "the binding is a valid schema" silent dt_schema doc-validate -u "$BINDINGS" "$binding"
	dt_schema mk-schema -j -o "$DTS/schema.json" "$BINDINGS"
	dt_schema extract-example "$binding" >"$DTS/examples.dts"
	dtc -q -o "$DTS/examples.dtb" "$DTS/examples.dts"
	verdict "the binding takes its examples" silent complaints "$DTS/examples.dtb"
	verdict "the binding takes the overlays' nodes" silent complaints "$DTS"/good/*.dtb

	binding_refuses 'a missing line' "'rs-gpios' is a required" '/rs-gpios/d'
	binding_refuses 'three data lines' 'auxdisplay: data-gpios: ' 's/<&gpio 6 0>, //'
	binding_refuses 'a width of 41' 'width-chars.*41 is greater' 's/chars = <20>/chars = <41>/'
	binding_refuses 'reading without R/W' "'rw-gpios' is a dependency" 's/rs-gpios/hit,read-back; &/'
	binding_refuses 'an unknown ROM' "'a01' is not one of" 's/rs-gpios/hit,charset = "a01"; &/'
	binding_refuses 'an unknown property' "'hit,colour' does not match" 's/rs-gpios/hit,colour; &/'
	binding_refuses 'a ninth pin' 'pin-map.*8 is greater' 's/reg =/hit,pin-map = <0 1 2 3 4 5 6 8>; &/'
	binding_refuses 'a GPIO line on a backpack' 'False schema' 's/reg =/rs-gpios = <\&gpio 20 0>; &/'
}

# as_raspberry_pis_own TREE HEADER-BUS: give a mainline Pi 4's tree the labels of their kernel.
as_raspberry_pis_own() {
	fdtput -ts "$1" /__symbols__ i2c_arm "$2"
	fdtput -ts "$1" /__symbols__ i2c0if /soc/i2c@7e205000
	fdtput -ts "$1" /__symbols__ i2c0 /i2c-mux0/i2c@0
	fdtput -ts "$1" /__symbols__ i2c_csi_dsi /i2c-mux0/i2c@1
}

# Each base tree lies beside the overlays for its kind.
job_dts() {
	local kernel overlay base trees

	DT_SCHEMA=$(cached dt-schema fetch_dt_schema)
	kernel=$("$HOST/kernel" stock)
	rm -rf "$DTS"
	mkdir -p "$DTS"/{good,mainline,raspberrypi}
	for overlay in $(basename -s .dtso "$TOP"/dts/*.dtso); do
		for trees in mainline raspberrypi; do
			verdict "$overlay compiles for $trees without warnings" \
				silent "$TOP/dts/compile" $trees "$overlay" "$DTS/$trees/$overlay.dtbo"
		done
	done
	cp "$kernel"/dtbs/broadcom/bcm2837-rpi-3-b.dtb "$DTS/mainline"
	cp "$kernel"/dtbs/broadcom/bcm2711-rpi-4-b.dtb "$DTS/raspberrypi"
	base=$DTS/raspberrypi/bcm2711-rpi-4-b.dtb
	as_raspberry_pis_own "$base" /soc/i2c@7e205000
	HEADER_BUS=/soc/i2c@7e205000 verdict "hd44780-i2c where the header's bus is I2C 0" \
		merges_as_promised "$base" hd44780-i2c
	as_raspberry_pis_own "$base" /soc/i2c@7e804000

	for base in "$DTS"/{mainline,raspberrypi}/*.dtb; do
		check_together "$base" hd44780 "${GPIO_PARAMETERS[@]}"
		verdict "hd44780 on ${base##*/}: all, on four data lines" \
			merges_as_promised "$base" hd44780 "${NARROW_PARAMETERS[@]}"
		check_together "$base" hd44780-i2c "${I2C_PARAMETERS[@]}"
	done
	check_alone "$base" hd44780 "${GPIO_PARAMETERS[@]}"
	check_alone "$base" hd44780-i2c "${I2C_PARAMETERS[@]}" i2c0 i2c_csi_dsi
	check_buses_and_seconds "$base"
	check_together "$base" hd44780-mcp23008 "${BOARD_PARAMETERS[@]}" strobe_ns=900 ws0010
	check_together "$base" hd44780-st7032 "${BOARD_PARAMETERS[@]}" contrast=40 supply_5v
	check_together "$base" hd44780-mcp23017 "${BOARD_PARAMETERS[@]}"
	check_together "$base" hd44780-aip31068 "${BOARD_PARAMETERS[@]}" rgb_addr=0x60
	verdict "hd44780-aip31068: rgb=0, whatever the address" \
		merges_as_promised "$base" hd44780-aip31068 rgb=0 rgb_addr=0x60
	check_binding
	echo "job status 0"
}
