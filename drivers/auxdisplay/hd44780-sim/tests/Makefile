# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HD44780_KUNIT_TEST) += hd44780-sim-kunit.o
hd44780-sim-kunit-y := subject.o chip_test.o

obj-$(if $(CONFIG_OF_OVERLAY),$(CONFIG_HD44780_KUNIT_TEST)) += hd44780-sim-overlay.o
hd44780-sim-overlay-y := overlay.o
