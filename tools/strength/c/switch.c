// Switches one seeded fault on, and can serve many runs from one start-up.
//
// This is linked with C Wren's own test program, whose call of runFile() is redirected to runOrServe(). It reads:
//
//   FAULT         The number of the fault to switch on. Without it, a server records the faults that each run reaches.
//   MILLISECONDS  The processor time after which the program, or a server's start-up, is killed.
//   SERVE         If set, requests are read from stdin. Each is two 32-bit numbers, the milliseconds allowed and the
//                 length of a path, and then the path. The reply is the wait status, the microseconds used, and three
//                 blocks, each after its length: stdout, stderr, and a byte for each fault that says if it was reached.
//                 One reply comes unasked, for the start-up.

#define _GNU_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "wren.h"

WrenInterpretResult runFile(WrenVM* vm, const char* path);

enum { MEMORY_LIMIT = 1 << 30, OUTPUT_LIMIT = 1 << 20 };

unsigned char faultIsWatched[FAULT_COUNT];
// Null unless recording. Shared, so that the server sees what its children reach.
static unsigned char* reached;
static FILE* replies;

int faultStrikes(int fault) {
  if (reached == NULL) return 1;
  reached[fault] = 1;
  faultIsWatched[fault] = 0;
  return 0;
}

// Processor time, unlike the clock's, does not depend on what else the machine is doing. Zero means no limit.
static void limitTime(long milliseconds) {
  struct itimerval timer = {.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000}};
  setitimer(ITIMER_PROF, &timer, NULL);
}

static void limit(int resource, rlim_t most) {
  setrlimit(resource, &(struct rlimit){most, most});
}

static void startRecording(void) {
  memset(reached, 0, FAULT_COUNT);
  memset(faultIsWatched, 1, FAULT_COUNT);
}

__attribute__((constructor)) static void start(void) {
  const char* fault = getenv("FAULT");
  const char* milliseconds = getenv("MILLISECONDS");
  if (fault != NULL) faultIsWatched[atoi(fault)] = 1;
  if (milliseconds != NULL) limitTime(atol(milliseconds));
  limit(RLIMIT_AS, MEMORY_LIMIT);
  limit(RLIMIT_CORE, 0);
  if (getenv("SERVE") == NULL) return;

  replies = fdopen(dup(STDOUT_FILENO), "w");
  dup2(memfd_create("stdout", 0), STDOUT_FILENO);
  dup2(memfd_create("stderr", 0), STDERR_FILENO);
  limit(RLIMIT_FSIZE, OUTPUT_LIMIT);
  if (fault != NULL) return;
  reached = mmap(NULL, FAULT_COUNT, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  startRecording();
}

static void sendNumber(uint32_t number) {
  fwrite(&number, sizeof number, 1, replies);
}

static void sendBlock(const void* bytes, uint32_t length) {
  sendNumber(length);
  if (bytes != NULL) fwrite(bytes, 1, length, replies);
}

static void sendFile(int file) {
  static char bytes[OUTPUT_LIMIT];
  ssize_t length = pread(file, bytes, sizeof bytes, 0);
  if (length < 0) _exit(1);
  sendBlock(bytes, length);
}

static void reply(int status, struct rusage used) {
  struct timeval time;
  timeradd(&used.ru_utime, &used.ru_stime, &time);
  sendNumber(status);
  sendNumber(time.tv_sec * 1000000 + time.tv_usec);
  sendFile(STDOUT_FILENO);
  sendFile(STDERR_FILENO);
  sendBlock(reached, reached == NULL ? 0 : FAULT_COUNT);
  fflush(replies);
}

static void cut(int file, off_t length) {
  if (ftruncate(file, length) != 0 || lseek(file, length, SEEK_SET) != length) _exit(1);
}

WrenInterpretResult runOrServe(WrenVM* vm, const char* path) {
  if (replies == NULL) return runFile(vm, path);

  limitTime(0);
  // A fault can make the core library report errors. They are part of every run.
  off_t startUpErrors = lseek(STDERR_FILENO, 0, SEEK_CUR);
  reply(0, (struct rusage){0});

  static char script[4096];
  struct { uint32_t milliseconds, length; } request;
  while (fread(&request, sizeof request, 1, stdin) == 1) {
    if (request.length >= sizeof script || fread(script, request.length, 1, stdin) != 1) _exit(1);
    script[request.length] = '\0';
    cut(STDOUT_FILENO, 0);
    cut(STDERR_FILENO, startUpErrors);
    if (reached != NULL) startRecording();

    pid_t child = fork();
    if (child == 0) {
      limitTime(request.milliseconds);
      return runFile(vm, script);
    }
    int status;
    struct rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) < 0) _exit(1);
    reply(status, used);
  }
  _exit(0);
}
