// Switches liberties on, and lays the methods that are written in Wren over the core classes.
//
// The variable LIBERTIES chooses them: `spec`, `all`, or the ids of rules with commas between.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "contrary.h"

typedef struct {
  const char* rule;
  bool isAllowedBySpec;
} Liberty;

// Methods that replace those of one class. With no class, it is top-level code that such methods use.
typedef struct {
  int liberty;
  const char* className;
  bool isStatic;
  const char* source;
} Overlay;

// This defines `liberties` and `overlays`.
#include "liberties.inc"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

bool libertyIsTaken[COUNT(liberties)];
bool isCompilingLibrary;
WrenVM* scriptVm;
static bool isChosen[COUNT(liberties)];
static ObjModule* overlayModule;

bool isLibrary(const ObjModule* module) {
  if (module == NULL || module->name == NULL) return true;
  const char* name = module->name->value;
  return strcmp(name, "meta") == 0 || strcmp(name, "random") == 0 || strcmp(name, "host") == 0;
}

bool isInMeta(const WrenVM* vm) {
  if (vm->fiber == NULL || vm->fiber->numFrames == 0 || vm->apiStack == NULL) return false;
  return isLibrary(vm->fiber->frames[vm->fiber->numFrames - 1].closure->fn->module);
}

bool isCalledByProgram(const WrenVM* vm) {
  const CallFrame* frames = vm->fiber->frames;
  int top = vm->fiber->numFrames - 1, caller = top;
  // Several liberties may replace one method, and each calls the one before.
  while (caller > 0 && frames[caller].closure->fn->module == overlayModule &&
         wrenValuesSame(frames[caller].stackStart[0], frames[top].stackStart[0]) &&
         strcmp(frames[caller].closure->fn->debug->name, frames[top].closure->fn->debug->name) == 0) {
    caller--;
  }
  return !isLibrary(frames[caller].closure->fn->module);
}

int* noteOn(const void* owner, int key) {
  enum { CAPACITY = 1 << 18 };
  static struct { const void* owner; int key, note; } notes[CAPACITY];
  static int used;
  // A script that fills the table is a long loop, whose old notes are on objects that are gone.
  if (used == CAPACITY / 2) used = 0, memset(notes, 0, sizeof notes);
  size_t at = ((size_t)owner / 8 * 2654435761u + key) % CAPACITY;
  while (notes[at].owner != NULL && (notes[at].owner != owner || notes[at].key != key)) at = (at + 1) % CAPACITY;
  used += notes[at].owner == NULL;
  notes[at].owner = owner;
  notes[at].key = key;
  return &notes[at].note;
}

const char* pastBlanks(const char* source) {
  for (;;) {
    source += strspn(source, " \t\r\n");
    if (strncmp(source, "//", 2) != 0) return source;
    source += strcspn(source, "\n");
  }
}

bool isWellFormedUtf8(const char* bytes, size_t length) {
  for (size_t at = 0; at < length;) {
    int point = wrenUtf8Decode((const uint8_t*)bytes + at, length - at);
    if (point < 0 || wrenUtf8EncodeNumBytes(point) != wrenUtf8DecodeNumBytes(bytes[at])) return false;
    at += wrenUtf8EncodeNumBytes(point);
  }
  return true;
}

static void rotate(void* items, size_t size, int count, int from, int to) {
  char* bytes = items;
  size_t moved = (count - from) * size;
  char* held = memcpy(malloc(moved + 1), bytes + from * size, moved);
  memmove(bytes + to * size + moved, bytes + to * size, (from - to) * size);
  memcpy(bytes + to * size, held, moved);
  free(held);
}

void moveCode(ObjFn* fn, int from, int to) {
  rotate(fn->code.data, sizeof *fn->code.data, fn->code.count, from, to);
  rotate(fn->debug->sourceLines.data, sizeof *fn->debug->sourceLines.data, fn->code.count, from, to);
}

void writeToStdout(WrenVM* vm, const char* text) {
  fputs(text, stdout);
}

static void choose(const char* list) {
  char* words = strcpy(malloc(strlen(list) + 1), list);
  for (const char* word = strtok(words, ","); word != NULL; word = strtok(NULL, ",")) {
    bool isKnown = false;
    for (int i = 0; i < COUNT(liberties); i++) {
      bool isInGroup = strcmp(word, "all") == 0 || (strcmp(word, "spec") == 0 && liberties[i].isAllowedBySpec);
      if (isInGroup || strcmp(word, liberties[i].rule) == 0) isKnown = isChosen[i] = true;
    }
    if (!isKnown) {
      fprintf(stderr, "LIBERTIES names '%s', which is no liberty.\n", word);
      exit(64);
    }
  }
  free(words);
}

static ObjClass* findClass(const ObjModule* module, const char* name) {
  int index = wrenSymbolTableFind(&module->variableNames, name, strlen(name));
  return index == -1 || !IS_CLASS(module->variables.data[index]) ? NULL : AS_CLASS(module->variables.data[index]);
}

static Method methodOf(const ObjClass* class, int symbol) {
  return symbol < class->methods.count ? class->methods.data[symbol] : (Method){.type = METHOD_NONE};
}

static bool isSameMethod(Method a, Method b) {
  return a.type == b.type && (a.type == METHOD_NONE || a.as.closure == b.as.closure);
}

static int symbolOf(WrenVM* vm, const char* signature) {
  return wrenSymbolTableEnsure(vm, &vm->methodNames, signature, strlen(signature));
}

// The classes that descend from Object, which the overlays do not.
static ObjClass* classes[256];
static int classCount;

static bool descendsFrom(const ObjClass* class, const ObjClass* ancestor) {
  while (class != NULL && class != ancestor) class = class->superclass;
  return class != NULL;
}

static void listClasses(WrenVM* vm, const ObjModule* module) {
  for (int i = 0; i < module->variables.count && classCount + 2 <= COUNT(classes); i++) {
    if (!IS_CLASS(module->variables.data[i]) || !descendsFrom(AS_CLASS(module->variables.data[i]), vm->objectClass)) continue;
    classes[classCount++] = AS_CLASS(module->variables.data[i]);
    classes[classCount++] = AS_CLASS(module->variables.data[i])->obj.classObj;
  }
}

// Each class has its own copy of the methods that it inherits, so the subclasses need the new one too.
static void replaceMethod(WrenVM* vm, const ObjClass* target, int symbol, Method method) {
  Method replaced = methodOf(target, symbol);
  for (int i = 0; i < classCount; i++) {
    bool inherits = descendsFrom(classes[i], target) && isSameMethod(methodOf(classes[i], symbol), replaced);
    if (inherits) wrenBindMethod(vm, classes[i], symbol, method);
  }
}

// The overlay's superclass gets the target's present methods, so that `super` reaches what is replaced.
static void lay(WrenVM* vm, const ObjClass* overlay, const ObjClass* target) {
  ObjClass* before = overlay->superclass;
  before->methods.count = 0;
  wrenMethodBufferFill(vm, &before->methods, (Method){.type = METHOD_NONE}, target->methods.count);
  memcpy(before->methods.data, target->methods.data, target->methods.count * sizeof(Method));
  // Wren has no `super` call of a subscript.
  wrenBindMethod(vm, before, symbolOf(vm, "at(_)"), methodOf(target, symbolOf(vm, "[_]")));
  wrenBindMethod(vm, before, symbolOf(vm, "store(_,_)"), methodOf(target, symbolOf(vm, "[_]=(_)")));
  for (int symbol = 0; symbol < overlay->methods.count; symbol++) {
    Method method = overlay->methods.data[symbol];
    if (method.type == METHOD_BLOCK) replaceMethod(vm, target, symbol, method);
  }
}

static ObjClass* overlayClass(int index) {
  char name[32];
  snprintf(name, sizeof name, "Overlay%d", index);
  return findClass(overlayModule, name);
}

void overlayClassesOf(WrenVM* vm, ObjModule* module) {
  static bool isLaid[COUNT(overlays)];
  if (vm != scriptVm || overlayModule == NULL || !isLibrary(module)) return;
  classCount = 0;
  listClasses(vm, module);
  for (int i = 0; i < COUNT(overlays); i++) {
    if (!isChosen[overlays[i].liberty] || overlays[i].className == NULL || isLaid[i]) continue;
    const ObjClass* target = findClass(module, overlays[i].className);
    if (target == NULL) continue;
    lay(vm, overlayClass(i), overlays[i].isStatic ? target->obj.classObj : target);
    isLaid[i] = true;
  }
}

static bool isDirect(WrenVM* vm, Value* args) {
  RETURN_BOOL(isCalledByProgram(vm));
}

static void compileOverlays(WrenVM* vm) {
  size_t room = 1;
  for (int i = 0; i < COUNT(overlays); i++) room += strlen(overlays[i].source) + 100;
  char* source = calloc(room, 1);
  char* end = source;
  for (int i = 0; i < COUNT(overlays); i++) {
    if (!isChosen[overlays[i].liberty]) continue;
    if (overlays[i].className == NULL) {
      end += sprintf(end, "%s\n", overlays[i].source);
    } else {
      end += sprintf(end, "class Before%d {}\nclass Overlay%d is Before%d {\n%s\n}\n", i, i, i, overlays[i].source);
    }
  }
  if (wrenInterpret(vm, "liberties", source) != WREN_RESULT_SUCCESS) exit(64);
  free(source);
  overlayModule = AS_MODULE(wrenMapGet(vm->modules, wrenNewString(vm, "liberties")));
  // Like the core library, a module without a name has no lines in a stack trace.
  overlayModule->name = NULL;
}

void suspendLiberties(void) {
  memset(libertyIsTaken, 0, sizeof libertyIsTaken);
}

void takeLiberties(WrenVM* vm) {
  if (scriptVm != NULL) {
    // Overlays would upset what the tests of the API measure, and a liberty that has one cannot do without it.
    memcpy(libertyIsTaken, isChosen, sizeof isChosen);
    for (int i = 0; i < COUNT(overlays); i++) libertyIsTaken[overlays[i].liberty] = false;
    return;
  }
  scriptVm = vm;
  const char* list = getenv("LIBERTIES");
  choose(list == NULL ? "" : list);
  Method direct = {.type = METHOD_PRIMITIVE, .as.primitive = isDirect};
  listClasses(vm, AS_MODULE(wrenMapGet(vm->modules, NULL_VAL)));
  replaceMethod(vm, vm->objectClass, symbolOf(vm, "isDirect_"), direct);
  compileOverlays(vm);
  // An overlay of Object must not reach the other overlays, which would take its methods for their own.
  for (int i = 0; i < COUNT(overlays); i++) {
    if (overlayClass(i) != NULL) overlayClass(i)->superclass->superclass = NULL;
  }
  overlayClassesOf(vm, overlayModule);
  memcpy(libertyIsTaken, isChosen, sizeof isChosen);
}
