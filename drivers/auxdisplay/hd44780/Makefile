# SPDX-License-Identifier: GPL-2.0-only
# What $(src) is relative to differs between kernels.
include $(dir $(lastword $(MAKEFILE_LIST)))pure.mk

obj-$(CONFIG_HD44780) += hd44780.o

hd44780-y := $(hd44780-pure:.c=.o)
hd44780-y += bus/bus.o bus/gpio.o
hd44780-y += display/canvas.o display/display.o display/frame.o display/popup.o
hd44780-y += update/light.o update/panel.o update/updater.o
hd44780-y += device/device.o
hd44780-y += files/attribute.o files/chardev.o files/debugfs.o files/files.o files/glass.o \
	     files/glyphs.o files/keywords.o files/rows.o files/settings.o
hd44780-y += core.o module.o numbers.o properties.o
hd44780-$(CONFIG_LEDS_TRIGGERS) += update/trigger.o
hd44780-$(if $(CONFIG_LEDS_CLASS),y) += files/leds.o

ifdef CONFIG_I2C
hd44780-y += bus/backpack.o bus/link.o bus/mcp230xx.o bus/native-i2c.o bus/pca9633.o \
	     bus/transfer.o i2c.o
hd44780-$(if $(CONFIG_INPUT),y) += bus/buttons.o
endif

# In a kernel's own tree, the driver's version is the kernel's.
CFLAGS_module.o := -DHD44780_VERSION='"$(or $(HD44780_VERSION),$(KERNELRELEASE))"'
# For trace.h
CFLAGS_bus/bus.o := -I$(src)

obj-$(CONFIG_HD44780_KUNIT_TEST) += tests/
