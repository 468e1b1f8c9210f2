// Says which methods C Wren's library calls on behalf of which. The VM tells noteCall() of each call. For each method of
// the library that is waiting for it, that writes `CALL`, the method and the one now called to the standard error.

#include <stdio.h>
#include <string.h>

#include "wren_vm.h"

#define DEEPEST 256
#define MOST_PAIRS 4096

typedef struct {
  // Of the class that defines it.
  char class[24];
  int symbol;
} Callee;

static bool isLibrary(const CallFrame* frame) {
  const ObjString* module = frame->closure->fn->module->name;
  return module == NULL || strcmp(module->value, "meta") == 0 || strcmp(module->value, "random") == 0;
}

static Callee calleeOf(const ObjClass* class, int symbol) {
  // Each class has a copy of the methods that it inherits.
  const Method* method = &class->methods.data[symbol];
  for (const ObjClass* parent; (parent = class->superclass) != NULL && symbol < parent->methods.count; class = parent) {
    const Method* inherited = &parent->methods.data[symbol];
    if (inherited->type != method->type || inherited->as.closure != method->as.closure) break;
  }
  Callee callee = {.symbol = symbol};
  sscanf(class->name->value, "%23s", callee.class);
  return callee;
}

static bool isNew(const Callee pair[2]) {
  static Callee seen[MOST_PAIRS][2];
  static int count;
  for (int index = 0; index < count; index++) {
    if (memcmp(seen[index], pair, sizeof seen[index]) == 0) return false;
  }
  if (count < MOST_PAIRS) memcpy(seen[count++], pair, sizeof seen[0]);
  return true;
}

void noteCall(WrenVM* vm, ObjClass* class, int symbol) {
  // The last call from each depth, and the fiber that made it.
  static Callee callees[DEEPEST];
  static const ObjFiber* fibers[DEEPEST];
  const ObjFiber* fiber = vm->fiber;
  const int top = fiber->numFrames - 1;
  if (top >= DEEPEST) return;
  callees[top] = calleeOf(class, symbol);
  fibers[top] = fiber;
  for (int depth = top; depth > 0 && isLibrary(&fiber->frames[depth]) && fibers[depth - 1] == fiber; depth--) {
    const Callee pair[2] = {callees[depth - 1], callees[top]};
    if (!isNew(pair)) continue;
    ObjString* const* names = vm->methodNames.data;
    fprintf(stderr, "\nCALL %s.%s %s.%s\n", pair[0].class, names[pair[0].symbol]->value, pair[1].class, names[symbol]->value);
  }
}
