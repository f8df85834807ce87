// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the overlay in a file applied for as long as it is loaded, for the selftests. */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/vmalloc.h>

static char *path;
module_param(path, charp, 0);
MODULE_PARM_DESC(path, "The compiled overlay");

static int changeset;

static int __init overlay_init(void)
{
	void *blob = NULL;
	ssize_t ret;

	ret = kernel_read_file_from_path(path, 0, &blob, INT_MAX, NULL, READING_UNKNOWN);
	if (ret < 0)
		return ret;
	ret = of_overlay_fdt_apply(blob, ret, &changeset, NULL);
	vfree(blob);
	return ret;
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	of_overlay_remove(&changeset);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Applies a device-tree overlay for the HD44780 selftests");
MODULE_LICENSE("GPL");
