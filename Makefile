# SPDX-License-Identifier: GPL-2.0-only
KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules sim demo test campaign fuzz bench lint clean

modules:
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

sim:
	$(MAKE) -C $(KDIR) M=$(CURDIR) CONFIG_HD44780_SIM=m modules

# Through the environment and unexpanded, so that CMD may hold any quote or "$".
unexport CMD
demo: export DEMO_COMMAND := $(value CMD)
demo:
	@userspace/vm/demo "$$DEMO_COMMAND"

test:
	@userspace/vm/test $(JOBS)

campaign:
	@userspace/vm/test campaign_gpio campaign_i2c

# For DURATION seconds, or for RUNS inputs that are the same each time.
fuzz:
	@userspace/fuzz/run $(if $(RUNS),--runs $(RUNS),$(DURATION))

bench:
	@userspace/bench/run

lint:
	@.ci/lint

clean:
	rm -rf build
	[ ! -d $(KDIR) ] || $(MAKE) -C $(KDIR) M=$(CURDIR) clean
