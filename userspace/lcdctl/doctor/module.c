// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding out which hd44780 module is loaded, and why it is not this project's. The kernel has
 * a driver of the same name, called the in-tree driver here. An older version of this
 * project's module may also still be loaded after an upgrade.
 */

#include <fcntl.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "module.h"

#define MODULE		"/sys/module/hd44780"
#define SECURE_BOOT	"/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c"
/* DKMS signs modules with a key of its own, except on Ubuntu. */
#define DKMS_KEY	"/var/lib/dkms/mok.pub"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"

/* The in-tree driver needs the module hd44780_common, and registers no I2C driver. */
bool in_tree_driver_is_loaded(void)
{
	return exists(MODULE) && exists("/sys/module/hd44780_common") && !exists(I2C_DRIVER);
}

/* Return the version of the loaded module. Versions up to 0.3.0 did not state theirs. */
const char *loaded_version(void)
{
	return read_line(MODULE "/version") ?: "0.3.0 or older";
}

static struct outcome run_modinfo(const char *program, const char *field)
{
	return run_program((const char *[]){ program, "-F", field, "hd44780", NULL });
}

/*
 * Return the modinfo field @name of the module that modprobe would load. Returns "" if that
 * module has no such field, and NULL if no module is installed.
 */
static const char *installed_field(const char *name)
{
	struct outcome modinfo = run_modinfo("modinfo", name);

	/* An ordinary user may not have /sbin in PATH. */
	if (!modinfo.found)
		modinfo = run_modinfo("/sbin/modinfo", name);
	if (!modinfo.ok)
		return NULL;
	return modinfo.silent ? "" : modinfo.said;
}

/*
 * Return whether the installed module, which has @version, is the one that is loaded.
 * "srcversion" is a checksum of the sources, and tells two builds of one version apart.
 */
static bool installed_is_loaded(const char *version)
{
	return !strcmp(version, loaded_version()) &&
	       !strcmp(installed_field("srcversion") ?: "", read_line(MODULE "/srcversion") ?: "");
}

/*
 * Print a note if the next boot will load another module than the one that runs now. The
 * display works in the meantime, so this does not count as a problem.
 */
void note_other_module_installed(void)
{
	const char *version = installed_field("version");

	if (!version || !exists(MODULE "/initstate") || in_tree_driver_is_loaded())
		return;

	if (*version && !installed_is_loaded(version))
		printf("Note: the loaded module (%s) is not the installed one (%s). Reboot to load that.\n",
		       loaded_version(), version);
	if (!*version && exists(MODULE "/version"))
		printf("Note: the loaded module (%s) is not the installed one, which is older or the kernel's own. Install this one, or it is gone after a reboot.\n",
		       loaded_version());
}

/*
 * Check that the in-tree driver is not built into the kernel. A built-in driver has a folder
 * in /sys/module too, but only a loaded module has the file "initstate" there.
 */
bool check_not_built_in(void)
{
	if (!exists(GPIO_DRIVER) || exists(MODULE "/initstate") || exists(I2C_DRIVER))
		return true;
	return failed_check("this kernel has its own hd44780 driver built in (CONFIG_HD44780=y), so it cannot load this one.",
			    "Build the kernel with CONFIG_HD44780=m, or without it. Then install this driver again.");
}

/*
 * Check that DKMS, if it manages the driver, has built it for the running kernel or has the
 * headers to do so. A kernel upgrade does not always bring the headers along.
 */
bool check_headers(void)
{
	struct outcome advice;
	struct utsname system;

	uname(&system);
	if (!exists("/var/lib/dkms/hd44780") ||
	    exists(format("/lib/modules/%s/build/Makefile", system.release)) ||
	    exists(format("/var/lib/dkms/hd44780/kernel-%s-%s", system.release, system.machine)))
		return true;

	/* That script says how to install the headers on this system. */
	advice = run_program((const char *[]){ PREFIX "/lib/hd44780/check-kernel", NULL });
	return failed_check(format("the driver is not built for Linux %s, because that kernel came without its headers.",
				   system.release),
			    format("%s\nDKMS then builds the driver by itself. After that, reboot.",
				   advice.found ? advice.said : "Install them."));
}

static bool secure_boot_is_on(void)
{
	int fd = open(SECURE_BOOT, O_RDONLY);
	/* Four bytes of attributes come before the variable's value. */
	u8 bytes[5];
	bool on = read(fd, bytes, sizeof(bytes)) == sizeof(bytes) && bytes[4];

	close(fd);
	return on;
}

static const char *signing_key(void)
{
	return exists(UBUNTU_KEY) ? UBUNTU_KEY : DKMS_KEY;
}

/* Explain that the kernel refuses the module's signature. Returns EXIT_TROUBLE. */
int explain_rejected_key(void)
{
	return problem("Secure Boot refuses the hd44780 module, because the key that signed it is not enrolled.",
		       format("Run \"sudo mokutil --import %s\", and choose a password. Then reboot, choose \"Enroll MOK\" on the blue screen, and give that password.",
			      signing_key()));
}

/*
 * Check that Secure Boot is not what keeps the module from loading. Only root can ask mokutil.
 * So with @is_needed, which says that the module should have been loaded by now, the key is
 * blamed unless it is known to be enrolled.
 */
bool check_signing_key(bool is_needed)
{
	const char *said;

	if (exists(MODULE) || !secure_boot_is_on())
		return true;

	said = run_program((const char *[]){ "mokutil", "--test-key", signing_key(), NULL }).said;
	if (strstr(said, "is already enrolled") || (!is_needed && !strstr(said, "is not enrolled")))
		return true;
	explain_rejected_key();
	return false;
}

/* Explain why the in-tree driver is in use in place of this one. Returns EXIT_TROUBLE. */
int explain_wrong_driver(void)
{
	if (!check_not_built_in() || !check_headers())
		return EXIT_TROUBLE;
	return problem("the kernel's own hd44780 module is loaded, not this driver.",
		       "\"dkms status\" should list hd44780 for this kernel. Then reboot.");
}
