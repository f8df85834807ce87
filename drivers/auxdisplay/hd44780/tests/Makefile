# SPDX-License-Identifier: GPL-2.0-only
include $(dir $(lastword $(MAKEFILE_LIST)))../pure.mk

obj-$(CONFIG_HD44780_KUNIT_TEST) += hd44780-kunit.o
hd44780-kunit-y := subject.o charset_test.o parse_test.o plan_test.o property_test.o \
		   render_test.o terminal_test.o

CFLAGS_subject.o := $(addprefix -include ,$(hd44780-pure-paths))
