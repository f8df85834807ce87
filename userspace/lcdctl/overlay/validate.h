/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display's parameters mean together, and whether they can work together. */
#ifndef LCDCTL_VALIDATE_H
#define LCDCTL_VALIDATE_H

#include "boards.h"
#include "mistake.h"

/* The parameter pwm_bl puts the backlight on this GPIO. */
#define PWM_GPIO	12

void gpios_of(const struct parameters *parameters, int gpios[PINS]);
bool is_among_gpios(int gpio, const int gpios[PINS]);
u8 map_pins(u8 pins[PINS], const struct board *board, const struct parameters *parameters);
struct hd44780_geometry geometry_or_die(const struct parameters *parameters);
struct mistake mistake_in_pin_map(const struct parameters *parameters);
struct mistake mistake_in_display(const struct board *board, const struct parameters *parameters,
				  bool on_header);
void require_overlay_can_take(const char *overlay, const struct parameters *parameters);
void require_valid_parameters(const struct board *board, const struct parameters *parameters,
			      bool on_header);

#endif
