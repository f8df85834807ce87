// SPDX-License-Identifier: GPL-2.0-only
/* Which hd44780 module the kernel has, and why it is not the one that was installed. */

#include <sys/utsname.h>

#include "../common/files.h"
#include "../common/program.h"
#include "module.h"

#define MODULE		"/sys/module/hd44780"

bool in_tree_driver_is_loaded(void)
{
	return exists(MODULE) && exists("/sys/module/hd44780_common") && !exists(I2C_DRIVER);
}

const char *loaded_version(void)
{
	return read_line(MODULE "/version") ?: "0.3.0 or older";
}

static struct outcome run_modinfo(const char *program, const char *field)
{
	return run_program((const char *[]){ program, "-F", field, "hd44780", NULL });
}

/* Of the module that modprobe would load: "" if it has no such field, NULL if there is none. */
static const char *installed_field(const char *name)
{
	struct outcome modinfo = run_modinfo("modinfo", name);

	/* Only root has this folder in its PATH. */
	if (!modinfo.found)
		modinfo = run_modinfo("/sbin/modinfo", name);
	if (!modinfo.ok)
		return NULL;
	return modinfo.silent ? "" : modinfo.said;
}

/* "srcversion" is a checksum of the sources, and tells two builds of one version apart. */
static bool is_loaded(const char *version)
{
	return !strcmp(version, loaded_version()) &&
	       !strcmp(installed_field("srcversion") ?: "", read_line(MODULE "/srcversion") ?: "");
}

/* The display works meanwhile, so this is no problem. */
void note_other_module_installed(void)
{
	const char *version = installed_field("version");

	if (!version || !exists(MODULE "/initstate") || in_tree_driver_is_loaded())
		return;

	if (*version && !is_loaded(version))
		printf("Note: the loaded module (%s) is not the installed one (%s). Reboot to load that.\n",
		       loaded_version(), version);
	if (!*version && exists(MODULE "/version"))
		printf("Note: the loaded module (%s) is not the installed one, which is older or the kernel's own. Install this one, or it is gone after a reboot.\n",
		       loaded_version());
}

/* Only a module that was loaded has an "initstate". */
bool check_not_built_in(void)
{
	if (!exists(GPIO_DRIVER) || exists(MODULE "/initstate") || exists(I2C_DRIVER))
		return true;
	return failed_check("this kernel has its own hd44780 driver built in (CONFIG_HD44780=y), so it cannot load this one.",
			    "Build the kernel with CONFIG_HD44780=m, or without it. Then install this driver again.");
}

/* After a kernel upgrade with no headers, DKMS has had nothing to build against. */
bool check_headers(void)
{
	struct outcome advice;
	struct utsname system;

	uname(&system);
	if (!exists("/var/lib/dkms/hd44780") ||
	    exists(format("/lib/modules/%s/build/Makefile", system.release)) ||
	    exists(format("/var/lib/dkms/hd44780/kernel-%s-%s", system.release, system.machine)))
		return true;

	advice = run_program((const char *[]){ PREFIX "/lib/hd44780/check-kernel", NULL });
	return failed_check(format("the driver is not built for Linux %s, because that kernel came without its headers.",
				   system.release),
			    format("%s\nDKMS then builds the driver by itself. After that, reboot.",
				   advice.found ? advice.said : "Install them."));
}

int explain_wrong_driver(void)
{
	if (!check_not_built_in() || !check_headers())
		return EXIT_TROUBLE;
	return problem("the kernel's own hd44780 module is loaded, not this driver.",
		       "\"dkms status\" should list hd44780 for this kernel. Then reboot.");
}
