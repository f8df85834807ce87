# SPDX-License-Identifier: GPL-2.0-only
# "make help" prints the comment beside each target.
KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)
# depmod looks here first. Before Linux 6.3, the kernel's default was another.
INSTALL_MOD_DIR ?= updates
PREFIX ?= /usr/local
export PREFIX DESTDIR

# $(call refuse_space,WHAT,PATH): neither make nor the kernel's build can work in such a path.
refuse_space = $(if $(word 2,$2),$(error $1 has a space in its path, "$2". Use a path with none))
check_kernel = $(call refuse_space,the folder of the sources,$(CURDIR)) \
	$(call refuse_space,KDIR,$(KDIR)) \
	$(call refuse_space,INSTALL_MOD_PATH,$(INSTALL_MOD_PATH)) packaging/check-kernel $(KDIR)

.PHONY: modules modules_install sim install uninstall deb demo test test-all test-install matrix \
	campaign fuzz bench lint clean help

modules: ## build the driver for the running kernel, or for KDIR=; the default
	@$(check_kernel)
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

modules_install: ## copy the driver that is built to /lib/modules, below INSTALL_MOD_PATH=
	@$(check_kernel)
	@[ -e modules.order ] || { echo 'error: the driver is not built: run "make modules" first' >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) INSTALL_MOD_DIR=$(INSTALL_MOD_DIR) modules_install

sim: ## build the driver and the simulated display
	@$(check_kernel)
	$(MAKE) -C $(KDIR) M=$(CURDIR) CONFIG_HD44780_SIM=m modules

include packaging/parts.mk

install: ## install the driver, the overlays, lcdctl and the Python package; needs root
	@PYTHONDIR='$(PYTHONDIR)' UDEVRULESDIR='$(UDEVRULESDIR)' packaging/install

uninstall: ## remove what "make install" installed; needs root
	@packaging/install --remove

deb: ## build the Debian package into build/, for this machine or for DEB_ARCH=
	@packaging/deb $(DEB_ARCH)

# Through the environment and unexpanded, so that CMD may hold any quote or "$".
unexport CMD
demo: export DEMO_COMMAND := $(value CMD)
demo: ## give a shell under a simulated display, or run CMD='...' there
	@userspace/testing/vm/host/demo "$$DEMO_COMMAND"

test: ## run the tests in emulated machines, or only JOBS='...'
	@userspace/testing/vm/host/test $(JOBS)

test-all: ## run the tests that are too slow for "make test"
	@userspace/testing/vm/host/test debug musl rt slow_tools packager systems examples \
		lowres power

test-install: ## install, upgrade and remove the last commit in emulated machines
	@userspace/testing/vm/host/test install_deb install_make install_over_0_1_0 \
		install_over_0_2_0 install_over_0_3_0 install_over_0_4_0 install_over_0_5_0 \
		install_arm64 install_staged install_tree

matrix: ## build for Debian's oldest to newest kernels, and test on the two ends
	@userspace/testing/vm/host/matrix

campaign: ## see that the driver repairs 1000 faults on each bus
	@userspace/testing/vm/host/test campaign_gpio campaign_i2c

fuzz: ## fuzz the parsers for DURATION= seconds, or with the same RUNS= inputs each time
	@userspace/testing/fuzz/run $(if $(RUNS),--runs $(RUNS),$(DURATION))

bench: ## compare the driver's speed with the kernel's own driver
	@userspace/testing/bench/run

lint: ## check the style and the types of all code
	@.ci/lint

clean: ## remove what was built; downloaded kernels stay in the cache
	rm -rf build
	$(if $(word 2,$(CURDIR)),,[ ! -d "$(KDIR)" ] || $(MAKE) -C $(KDIR) M=$(CURDIR) clean)

help: ## list these targets
	@awk -F ':.*## ' 'NF == 2 && /^[a-z]/ { printf "make %-17s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)
