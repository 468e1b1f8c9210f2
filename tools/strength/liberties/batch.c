// With no argument, the contrary Wren speaks the batch protocol. Laying the overlays costs more than most tests do, so
// it prepares one VM, and forks for each script.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "contrary.h"

static WrenVM* preparedVm;

bool hasPreparedVm(void) {
  return preparedVm != NULL;
}

WrenVM* takePreparedVm(const WrenConfiguration* config) {
  WrenVM* vm = preparedVm;
  preparedVm = NULL;
  vm->config = *config;
  return vm;
}

// Returns only in a child, with the path of the script that it is to run.
static char* serve(const char* endWord) {
  static char path[4096];
  while (fgets(path, sizeof path, stdin) != NULL) {
    path[strcspn(path, "\n")] = '\0';
    pid_t child = fork();
    if (child == 0) return path;
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) exit(71);
    int code = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    printf("%s %d\n", endWord, code);
    fflush(stdout);
    fprintf(stderr, "%s %d\n", endWord, code);
  }
  exit(0);
}

char** chooseScript(int* count, char** arguments) {
  static char* chosen[2];
  const char* endWord = getenv("WREN_CONFORM_END");
  preparedVm = wrenNewVM(NULL);
  if (*count == 1 && endWord != NULL) {
    chosen[1] = serve(endWord);
    arguments = chosen;
    *count = 2;
  }
  // A liberty can keep a script from ever ending.
  setrlimit(RLIMIT_CPU, &(struct rlimit){20, 20});
  return arguments;
}
