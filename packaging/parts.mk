# SPDX-License-Identifier: GPL-2.0-only
# Everything but the module, one part at a time, for packagers and for "make install".
# These only build and copy: they need no root, no network and no package manager.

# Where things are built.
OUT := build
# udev looks here whatever the prefix.
UDEVRULESDIR ?= /usr/lib/udev/rules.d
PYTHONDIR ?= $(shell packaging/python-folder)

version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
overlays := $(patsubst dts/%.dtso,%.dtbo,$(wildcard dts/*.dtso))
# The shell reads DESTDIR from its environment, so that any character may be in it.
root := $$DESTDIR
to := $(root)$(PREFIX)
manual := $(PREFIX)/share/doc/hd44780
dkms := $(root)/usr/src/hd44780-$(version)
put := install -Dm644
readable := chmod -R u+rwX,go=rX
needs = command -v $1 >/dev/null || { echo 'error: $@ needs $1, which is part of $2' >&2; exit 1; }

.PHONY: lcdctl overlays install-lcdctl install-overlays install-udev install-header \
	install-python install-terminfo install-doc install-dkms

lcdctl: ## build the command-line tool, as build/lcdctl
	$(call refuse_space,OUT,$(OUT))
	mkdir -p "$(OUT)"
	$(MAKE) -C userspace/lcdctl O="$(if $(filter /%,$(OUT)),,../../)$(OUT)"

overlays: ## build the Raspberry Pi's overlays, in build/overlays/
	@$(call needs,dtc,the device tree compiler)
	mkdir -p "$(OUT)/overlays/mainline"
	for file in $(overlays); do \
		dts/compile raspberrypi $${file%.dtbo} "$(OUT)"/overlays/$$file && \
		dts/compile mainline $${file%.dtbo} "$(OUT)"/overlays/mainline/$$file || exit; \
	done

install-lcdctl: lcdctl ## install only lcdctl, its man page and completion, and its systemd units
	packaging/man-page $(version) "$(manual)" >"$(OUT)/lcdctl.1"
	install -D "$(OUT)/lcdctl" "$(to)/bin/lcdctl"
	$(put) "$(OUT)/lcdctl.1" "$(to)/share/man/man1/lcdctl.1"
	$(put) userspace/lcdctl/lcdctl.bash "$(to)/share/bash-completion/completions/lcdctl"
	$(put) packaging/lcd-bridge.service "$(to)/lib/systemd/system/lcd-bridge.service"
	$(put) packaging/lcd-pages.service "$(to)/lib/systemd/system/lcd-pages.service"
	$(put) packaging/tmpfiles.conf "$(to)/lib/tmpfiles.d/hd44780.conf"

install-overlays: overlays ## install only the overlays, in PREFIX/lib/hd44780/overlays/
	for file in $(overlays) $(addprefix mainline/,$(overlays)); do \
		$(put) "$(OUT)"/overlays/$$file "$(to)"/lib/hd44780/overlays/$$file || exit; \
	done

install-udev: ## install only the udev rule, in UDEVRULESDIR=
	$(put) packaging/60-hd44780.rules "$(root)$(UDEVRULESDIR)/60-hd44780.rules"

install-header: ## install only the header linux/hd44780.h
	$(put) include/uapi/linux/hd44780.h "$(to)/include/linux/hd44780.h"

install-python: ## install only the Python package, in PYTHONDIR=
	@[ '$(PYTHONDIR)' ] || { echo 'error: there is no python3 to ask, so set PYTHONDIR' >&2; exit 1; }
	install -d "$(root)$(PYTHONDIR)/hd44780"
	install -m644 userspace/python/hd44780/*.py userspace/python/hd44780/py.typed \
		"$(root)$(PYTHONDIR)/hd44780"

# ncurses looks there whatever the prefix.
install-terminfo: ## install only the terminfo entry
	@$(call needs,tic,ncurses)
	mkdir -p "$(OUT)/terminfo"
	tic -o "$(OUT)/terminfo" packaging/hd44780.terminfo
	$(put) "$(OUT)/terminfo/h/hd44780" "$(root)/usr/share/terminfo/h/hd44780"

install-doc: ## install only the manual and the examples
	install -d "$(root)$(manual)"
	cp -R Documentation/* userspace/examples "$(root)$(manual)"
	sed 's|](Documentation/|](|; s|](userspace/|](|; s|\[\(.*\)](LICENSE)|\1|' README.md \
		>"$(root)$(manual)/README.md"
	$(readable) "$(root)$(manual)"

# DKMS cleans the folders of disabled modules too, and the simulator's is not there. Without
# the last file, it might keep a kernel's own hd44780.ko.
install-dkms: ## install only the module's sources, for DKMS
	for file in $$(find drivers/auxdisplay/hd44780 include -name '*.[ch]' ! -name '*.mod.c' \
			-o -name Makefile -o -name '*.mk'); do \
		$(put) $$file "$(dkms)"/$$file || exit; \
	done
	sed '/hd44780-sim/d; s/\(HD44780_VERSION :=\).*/\1 $(version)/' Kbuild >"$(dkms)/Kbuild"
	sed 's/@VERSION@/$(version)/' packaging/dkms.conf >"$(dkms)/dkms.conf"
	install -d "$(root)/usr/share/dkms/modules_to_force_install"
	echo hd44780 >"$(root)/usr/share/dkms/modules_to_force_install/hd44780"
	$(readable) "$(dkms)" "$(root)/usr/share/dkms/modules_to_force_install/hd44780"
