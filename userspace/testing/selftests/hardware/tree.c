// SPDX-License-Identifier: GPL-2.0-only
/* Displays that come from a real device tree: tree.dtsi. */

#include "kselftest_harness.h"
#include "rig.h"

#define ADOPTED	"of=/simulated-gpio detached"

RIG_FIXTURE(tree);

TEST_F(tree, an_alias_keeps_its_number_while_the_probe_is_deferred)
{
	for (int id = 0; id < 5; id += id == 2 ? 2 : 1) {
		select_panel(id);
		add_panel("bits=8");
		put(format("%d", id));
		ASSERT_GLASS(format("%d/", id));
	}

	select_panel(3);
	ASSERT_NE(0, access(device_path(), F_OK));
	add_panel(ADOPTED);
	wait_for_display();
	put("three");
	ASSERT_GLASS("three/");
	/* Lit, on a line that is active low. */
	ASSERT_EQ(0, state("backlight"));
	ASSERT_EQ(0, try_write(GPIO_DRIVER "/unbind", "auxdisplay"));
}

TEST_F(tree, an_overlay_is_removed_under_its_users)
{
	int fd;

	select_panel(5);
	add_panel("of=/late-gpio detached");
	run("insmod /modules/hd44780-sim-overlay.ko path=/tree.dtbo");
	wait_for_display();
	put("late");
	ASSERT_GLASS("late/");

	fd = start_users();
	run("rmmod hd44780-sim-overlay");
	expect_users_turned_away(fd);
}

TEST_HARNESS_MAIN
