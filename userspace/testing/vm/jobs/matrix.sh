# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The selftests on the ends of the range of kernels. "matrix" runs these jobs.

ANY_KERNEL=(basics writes settings panels boards text terminal frames stress neighbour
	repair scrolling popups
	places 'colour -T leds_and_buttons_outlast_unbinding_and_bus_faults')

# In 6.1 gpio-pcf857x spends a transfer on each line that it sets.
job_oldest() {
	counted oldest oldest '' "${ANY_KERNEL[@]}" 'wiring -T an_expander_gets_four_transfers_a_character'
}

job_newest() {
	counted newest newest '' "${ANY_KERNEL[@]}" wiring
}
