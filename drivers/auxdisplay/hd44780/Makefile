# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HD44780) += hd44780.o

# The pure layers, then what needs a kernel
hd44780-y := controller.o escape.o escape-ansi.o escape-lcd.o font.o parse.o plan.o render.o \
	     rom.o screen.o slots.o terminal.o text.o unicode.o view.o
hd44780-y += bus.o chardev.o core.o debugfs.o glass.o gpio.o panel.o properties.o \
	     sysfs.o updater.o
hd44780-$(if $(CONFIG_I2C),y) += backpack.o

# For trace.h
CFLAGS_bus.o := -I$(src)

obj-$(CONFIG_HD44780_KUNIT_TEST) += tests/
