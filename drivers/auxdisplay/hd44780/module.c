// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 character LCD driver: the module, and its platform driver for GPIO lines. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "core.h"
#include "files/debugfs.h"
#include "numbers.h"

static const struct of_device_id hd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_gpio_of_match);

static int hd44780_gpio_probe(struct platform_device *pdev)
{
	static const struct hd44780_defaults none;
	struct hd44780_bus *bus;

	bus = devm_hd44780_gpio_bus(&pdev->dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return devm_hd44780_register(bus, &none);
}

static struct platform_driver hd44780_gpio_driver = {
	.driver = {
		.name = "hd44780",
		.of_match_table = hd44780_gpio_of_match,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
	.probe = hd44780_gpio_probe,
};

static int __init hd44780_init(void)
{
	int ret;

	hd44780_numbers_init(hd44780_gpio_of_match, HD44780_I2C_MATCHES);
	hd44780_debugfs = debugfs_create_dir(KBUILD_MODNAME, NULL);

	ret = platform_driver_register(&hd44780_gpio_driver);
	if (ret)
		goto remove_debugfs;

	ret = hd44780_i2c_add_driver();
	if (ret)
		goto unregister_gpio_driver;

	return 0;

unregister_gpio_driver:
	platform_driver_unregister(&hd44780_gpio_driver);
remove_debugfs:
	debugfs_remove(hd44780_debugfs);
	return ret;
}
module_init(hd44780_init);

static void __exit hd44780_exit(void)
{
	hd44780_i2c_del_driver();
	platform_driver_unregister(&hd44780_gpio_driver);
	debugfs_remove(hd44780_debugfs);
}
module_exit(hd44780_exit);

MODULE_DESCRIPTION("HD44780 character LCD driver");
MODULE_LICENSE("GPL");
MODULE_VERSION(HD44780_VERSION);
