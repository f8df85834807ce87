# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The selftests on the ends of the range of kernels. "matrix" runs these jobs.

# They have no driver for the plate's expander.
ANY_KERNEL=('basics -V plate' writes settings panels boards text terminal frames stress neighbour
	'repair -V plate' scrolling popups)

# In 6.1 gpio-pcf857x spends a transfer on each line that it sets.
job_oldest() {
	counted oldest oldest '' "${ANY_KERNEL[@]}" 'wiring -T an_expander_gets_four_transfers_a_character'
}

job_newest() {
	counted newest newest '' "${ANY_KERNEL[@]}" wiring
}
