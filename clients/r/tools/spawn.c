/* Starts a program with no shell and no fork. system2() has a shell, and a fork of R takes as long as a fit.
   These are for R's .C(), so they need no header of R's, and one build serves every version of it. */

#include <fcntl.h>
#include <spawn.h>
#include <stddef.h>
#include <sys/wait.h>

extern char **environ;

/* Takes the program and its one argument, and the files for its three streams. The pid is -1 if it did not start. */
void start_process(char **words, char **files, int *pid) {
    char *arguments[] = {words[0], words[1], NULL};
    posix_spawn_file_actions_t streams;
    pid_t child;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, 0, files[0], O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&streams, 1, files[1], O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&streams, 2, files[2], O_WRONLY | O_CREAT, 0600);
    *pid = posix_spawn(&child, words[0], &streams, NULL, arguments, environ) == 0 ? child : -1;
    posix_spawn_file_actions_destroy(&streams);
}

/* The status is -1 while it runs, then as a shell gives it, or 255 if something else has collected it. */
void poll_process(int *pid, int *status) {
    int state;
    pid_t ended = waitpid(*pid, &state, WNOHANG);
    *status = ended == 0 ? -1 : ended < 0 ? 255 : WIFEXITED(state) ? WEXITSTATUS(state) : 128 + WTERMSIG(state);
}
