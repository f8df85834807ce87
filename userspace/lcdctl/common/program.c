// SPDX-License-Identifier: GPL-2.0-only
/* Running other programs, such as modprobe and udevadm, and capturing their output for messages. */

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "text.h"

/*
 * Run a program from PATH with no input, and wait for it. @words is its name and its
 * arguments, and ends with NULL.
 */
struct outcome run_program(const char *const *words)
{
	int output = memfd_create("output", MFD_CLOEXEC), error, status = -1;
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	char said[4096];
	ssize_t length;
	pid_t child;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
	/* In a process group of its own, the program does not get the terminal's Ctrl-C. */
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
	error = posix_spawnp(&child, *words, &actions, &attributes, (char **)words, environ);
	/* A signal that the caller catches must not leave the program half way through its work. */
	while (!error && waitpid(child, &status, 0) < 0 && errno == EINTR)
		;

	length = pread(output, said, sizeof(said), 0);
	close(output);
	if (error)
		return (struct outcome){ .said = format("%s: %s", *words, strerror(error)) };

	while (length > 0 && isspace(said[length - 1]))
		length--;
	return (struct outcome){
		.found = true,
		.ok = !status,
		.silent = length <= 0,
		.said = length > 0 ? format("%.*s", (int)length, said) : "it gave no reason",
	};
}
