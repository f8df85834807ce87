// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding out which hd44780 module is loaded, and why it is not this project's. The kernel has
 * a driver of the same name, called the in-tree driver here. An older version of this
 * project's module may also still be loaded after an upgrade.
 */

#include <fcntl.h>
#include <glob.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "module.h"

#define MODULE		"/sys/module/hd44780"
#define SECURE_BOOT	"/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c"
/* packaging/setup keeps the log of a failed build here, under the kernel's release. */
#define BUILD_LOG	"/var/log/hd44780-make-%s.log"
/* DKMS signs modules with a key of its own, except on Ubuntu. */
#define DKMS_KEY	"/var/lib/dkms/mok.pub"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"

/* The in-tree driver needs the module hd44780_common, and registers no I2C driver. */
bool in_tree_driver_is_loaded(void)
{
	return exists(MODULE) && exists("/sys/module/hd44780_common") && !exists(I2C_DRIVER);
}

const char *loaded_version(void)
{
	return read_line(MODULE "/version") ?: "no version";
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

static bool dkms_has_built(const char *release)
{
	struct utsname system;

	uname(&system);
	return exists(format("/var/lib/dkms/hd44780/kernel-%s-%s", release, system.machine));
}

/* If the driver's build for Linux @release has failed, return what to do about it. Else NULL. */
static char *advice_on_failed_build(const char *release)
{
	char *log = format(BUILD_LOG, release);

	if (!exists(log) || !exists(format("/lib/modules/%s/build", release)) ||
	    dkms_has_built(release))
		return NULL;
	return format("The compiler's messages are in %s. Installing the same version again would fail in the same way. Install a newer version of the driver, or else send in that log, and use the earlier kernel until there is one.",
		      log);
}

/* Print a note for each kernel but the running one for which the driver has failed to build. */
void note_failed_builds(void)
{
	struct utsname system;
	glob_t found = {};

	uname(&system);
	glob("/lib/modules/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *release = last_part(found.gl_pathv[i]);
		char *advice = advice_on_failed_build(release);

		if (advice && strcmp(release, system.release))
			printf("Note: the driver failed to build for Linux %s, so that kernel will start without it.\n%s\n",
			       release, advice);
	}
}

bool check_no_failed_build(void)
{
	struct utsname system;
	char *advice;

	uname(&system);
	advice = advice_on_failed_build(system.release);
	return !advice ||
	       failed_check(format("the driver failed to build for Linux %s, which is running.",
				   system.release), advice);
}

/*
 * Check that DKMS, if it manages the driver, has built it for the running kernel or could do so.
 * A kernel upgrade does not always bring the headers along, and a new kernel may break the build.
 */
bool check_module_is_built(void)
{
	struct outcome advice;
	struct utsname system;

	uname(&system);
	if (!exists("/var/lib/dkms/hd44780") || dkms_has_built(system.release))
		return true;
	if (exists(format("/lib/modules/%s/build/Makefile", system.release)))
		return check_no_failed_build();

	/* That script says how to install the headers on this system. */
	advice = run_program((const char *[]){ PREFIX "/lib/hd44780/check-kernel", NULL });
	return failed_check(format("the driver is not built for Linux %s, because that kernel came without its headers.",
				   system.release),
			    format("%s\nOnce a kernel has its headers, the driver is built for it. After that, reboot.",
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
	if (!check_not_built_in() || !check_module_is_built())
		return EXIT_TROUBLE;
	return problem("the kernel's own hd44780 module is loaded, not this driver.",
		       "\"dkms status\" should list hd44780 for this kernel. Then reboot.");
}
