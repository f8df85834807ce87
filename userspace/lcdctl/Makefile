# SPDX-License-Identifier: GPL-2.0-only
O ?= .
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

TOP := ../..
DRIVER := $(TOP)/drivers/auxdisplay/hd44780
include $(DRIVER)/pure.mk

VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(TOP)/debian/changelog)
LIBRARIES := libgpiod libpng
GPIOD := $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod && echo 2 || echo 1)
SOURCES := $(filter-out hardware/gpiod%,$(wildcard *.c */*.c)) hardware/gpiod$(GPIOD).c
HEADERS := $(wildcard */*.h $(DRIVER)/*/*.h $(TOP)/include/*/*.h $(TOP)/include/uapi/*/*.h)
OBJECTS := $(addprefix $(O)/objects/,$(SOURCES:.c=.o) $(hd44780-pure:.c=.o))

OWN_CFLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -fshort-wchar -I$(TOP)/include \
	      -I$(TOP)/include/uapi -iquote $(DRIVER) $(shell $(PKG_CONFIG) --cflags $(LIBRARIES))
OWN_CFLAGS += -DPREFIX='"$(PREFIX)"' -DVERSION='"$(VERSION)"'
# No wide string goes to a library, so on 32-bit ARM the linker need not mind their size.
ifneq ($(filter arm-%,$(shell $(CC) -dumpmachine)),)
OWN_LDFLAGS := -Wl,--no-wchar-size-warning
endif

vpath %.c $(DRIVER)

$(O)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(OWN_LDFLAGS) $(LDFLAGS) -o $@ $^ \
		$(shell $(PKG_CONFIG) --libs $(LIBRARIES)) $(LDLIBS)

# This file holds the compiler and its flags, PREFIX and VERSION among them. It is rewritten only
# when they change, and then all is compiled again.
$(O)/objects/settings: export SETTINGS = $(CC) $(OWN_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS)
$(O)/objects/settings: FORCE
	@$(PKG_CONFIG) --exists $(LIBRARIES) || { \
		echo "error: lcdctl needs the headers of $(LIBRARIES), and $(PKG_CONFIG) does not find both"; \
		exit 1; } >&2
	@mkdir -p $(@D)
	@printf '%s\n' "$$SETTINGS" | cmp -s - $@ || printf '%s\n' "$$SETTINGS" >$@
FORCE:

$(O)/objects/%.o: %.c $(HEADERS) $(O)/objects/settings
	mkdir -p $(@D)
	$(CC) $(OWN_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<
