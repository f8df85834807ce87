# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Completion for lcdctl. Commands and options are taken from its own help.

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} commands command word choices

	commands=$("$1" --help | grep -oE '^[a-z]+')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ $command ]] || command=$(grep -xF -- "$word" <<<"$commands")
	done

	case ${COMP_WORDS[COMP_CWORD-1]} in
	--align | -a) choices='left center right' ;;
	--row | -r) choices='0 1 2 3' ;;
	--device | -d) choices=$(compgen -G '/dev/lcd*') ;;
	--chip | -c) choices=$(compgen -G '/dev/gpiochip*') ;;
	--encoding) choices=$(iconv -l | tr -d /) ;;
	--file | -f | --output | -o | --config | --bus | --label | -l) return ;;
	--for | --every | --column | --width) return ;;
	*)
		if [[ ! $command || $command == help ]]; then
			choices="$commands --device --help --version"
		elif [[ $current == -* ]]; then
			choices="$("$1" "$command" --help | grep -oE -- '--[a-z]+' | sort -u) --help"
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -o default -F _lcdctl lcdctl
