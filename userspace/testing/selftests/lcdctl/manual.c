// SPDX-License-Identifier: GPL-2.0-only
/* The examples, and the manual's commands. */

#include <glob.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "rig.h"

RIG_FIXTURE(manual);
RIG_PANEL(manual, a00, A00);

static const char * const shells[] = { "bash", "dash" };

/* Return the rows of the glass as the manual pictures them, from the simulator's pins. */
static char *glass_as_text(void)
{
	run("lcdctl -d " SIM_DOTS " show | grep '^|' >/tmp/picture");
	return read_file("/tmp/picture");
}

/* Return the manual's picture of what @block leaves. If it has none, return the glass's. */
static char *manuals_picture(const char *block)
{
	const char *path = format("/pictured/%s", strrchr(block, '/') + 1);

	return access(path, F_OK) ? glass_as_text() : read_file("%s", path);
}

static char *settings(void)
{
	return output_of("cd %s; grep '' $(find . -maxdepth 1 -type f -perm -600 | %s)",
			 attribute_path(""), "grep -v row | sort");
}

static bool uses_the_dashboard(const char *block)
{
	return strstr(read_file("%s", block), "/run/lcd");
}

/* A reader runs these one after the other, on a display that has just started. */
TEST_F(manual, the_readmes_examples_show_their_pictures_and_leave_the_display_clean)
{
	char *before = settings();
	glob_t blocks, pictures;
	int pages = 0;

	run("mkdir -p /run/lcd");
	ASSERT_EQ(0, glob("/manual/README*", 0, NULL, &blocks));
	ASSERT_EQ(0, glob("/pictured/README*", 0, NULL, &pictures));
	for (int i = 0; i < blocks.gl_pathc; i++) {
		/* The README has the reader start the dashboard's service at this point. */
		if (!pages && uses_the_dashboard(blocks.gl_pathv[i]))
			pages = start_process("lcdctl pages");
		run("sh -e %s", blocks.gl_pathv[i]);
		sleep_ms(200);
		ASSERT_STREQ(manuals_picture(blocks.gl_pathv[i]), glass_as_text());
	}
	ASSERT_GLASS("/");
	ASSERT_STREQ(before, settings());
	ASSERT_EQ(0, stop_process(pages, SIGTERM));
}

TEST_F(manual, each_block_runs_and_reaches_the_panel_or_the_terminal)
{
	glob_t blocks;

	ASSERT_EQ(0, glob("/manual/[a-z]*", 0, NULL, &blocks));
	for (int i = 0; i < blocks.gl_pathc; i++) {
		char *shown[ARRAY_SIZE(shells)];

		for (int shell = 0; shell < ARRAY_SIZE(shells); shell++) {
			char *output;

			remove_panel();
			add_panel(A00);
			put("\f");
			control("film");
			output = output_of("cd /tmp; %s -e %s", shells[shell], blocks.gl_pathv[i]);
			ASSERT_STREQ("=0", strrchr(output, '='))
				TH_LOG("%s: %s", blocks.gl_pathv[i], output);
			ASSERT_STREQ(manuals_picture(blocks.gl_pathv[i]), glass_as_text())
				TH_LOG("%s does not show its picture", blocks.gl_pathv[i]);
			shown[shell] = glass();
			ASSERT_TRUE(strcmp(film(), "/") || strcmp(output, "=0"))
				TH_LOG("%s did nothing", blocks.gl_pathv[i]);
		}
		ASSERT_STREQ(shown[0], shown[1])
			TH_LOG("%s", blocks.gl_pathv[i]);
	}
}

TEST_F(manual, the_clock_turns_over)
{
	char *noon;

	run("lcdctl big --align center 12:00");
	noon = glass();
	run("date -s 11:59:57 >/dev/null; timeout 6 /examples/clock &");
	sleep_ms(1500);
	ASSERT_STRNE(noon, glass());
	sleep_ms(6000);
	ASSERT_GLASS(noon);
}

TEST_F(manual, now_playing_scrolls_a_long_title_and_runs_no_escape)
{
	set("marquee_step_ms", "100");
	control("film");
	run("printf 'Old\\tone\\nA title too long for it\\tBj\\303\\266rk\\033[L-\\n' | %s",
	    "/examples/now-playing");
	sleep_ms(3000);
	ASSERT_HAS("|title too long f/Bj{ef}rk [L-|", film());
	ASSERT_STREQ("clip", get("overflow"));
	ASSERT_EQ(1, state("backlight"));
	run("printf '\\tNo title\\n' | /examples/now-playing");
	ASSERT_GLASS("/No title");
}

/* lcdctl is where "make install" puts it, and the environment is all that cron gives. */
static char *as_cron(const char *command)
{
	write_file("/tmp/command", command);
	put("\f");
	return output_of("%s; %s; %s", "mkdir -p /usr/local/bin; mv /bin/lcdctl /usr/local/bin",
			 "env -i HOME=/ PATH=/usr/bin:/bin SHELL=/bin/sh timeout 3 sh /tmp/command",
			 "mv /usr/local/bin/lcdctl /bin");
}

TEST_F(manual, the_examples_and_the_manuals_lines_work_from_cron)
{
	static const char * const examples[] = {
		"/examples/clock", "echo title | /examples/now-playing",
	};
	char *lines = read_file("/crontab"), *line;

	for (int i = 0; i < ARRAY_SIZE(examples); i++) {
		ASSERT_EQ(NULL, strstr(as_cron(examples[i]), "not found"));
		ASSERT_STRNE("/", glass());
	}

	/* In a crontab, a bare "%" ends the command. */
	ASSERT_LT(0, count_of("\n", lines));
	ASSERT_EQ(count_of("%", lines), count_of("\\%", lines));
	lines = output_of("cut -d' ' -f6- /crontab | sed 's/\\\\%%/%%/g'");
	while ((line = strsep(&lines, "\n")) && lines) {
		ASSERT_STREQ("=0", as_cron(line));
		ASSERT_STRNE("/", glass());
	}
}

TEST_HARNESS_MAIN
