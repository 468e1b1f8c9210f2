// Plants whole faults in C Wren, for the measure of causes. Two variables of the environment say which:
//
//   REFUSED  Patterns for fnmatch(), with a space after each. A script's token that matches one is a compile error.
//   PLANTED  Wren, which is run as part of the core library. It can call the three primitives below.
//
// Wren's own test program calls newPlantedVM() in place of wrenNewVM(), and the lexer asks isRefused() of each token.

#define _GNU_SOURCE
#include <fnmatch.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "wren_primitive.h"

int isRefused(const char* module, const char* start, size_t length) {
  const char* patterns = getenv("REFUSED");
  if (patterns == NULL || strcmp(module, "meta") == 0 || strcmp(module, "random") == 0) return 0;
  char* token = strndup(start, length);
  int matches = 0;
  for (const char* end; !matches && (end = strchr(patterns, ' ')) != NULL; patterns = end + 1) {
    char* pattern = strndup(patterns, (size_t)(end - patterns));
    matches = fnmatch(pattern, token, FNM_NOESCAPE) == 0;
    free(pattern);
  }
  free(token);
  return matches;
}

static int symbolOf(WrenVM* vm, Value signature) {
  return wrenSymbolTableEnsure(vm, &vm->methodNames, AS_CSTRING(signature), AS_STRING(signature)->length);
}

static Method methodOf(ObjClass* class, int symbol) {
  return symbol < class->methods.count ? class->methods.data[symbol] : (Method){.type = METHOD_NONE};
}

// System.replace_(class, isStatic, signature, alias, donor) gives a method the name `alias`, and puts the donor's
// method of that name in its place. A donor that has no such method takes the method away.
DEF_PRIMITIVE(replace) {
  ObjClass* owner = AS_BOOL(args[2]) ? AS_CLASS(args[1])->obj.classObj : AS_CLASS(args[1]);
  int signature = symbolOf(vm, args[3]);
  int alias = symbolOf(vm, args[4]);
  Method sound = methodOf(owner, signature);
  Method faulty = methodOf(AS_CLASS(args[5]), alias);
  // Each class has a copy of the methods that it inherits.
  for (Obj* object = vm->first; object != NULL; object = object->next) {
    if (object->type != OBJ_CLASS) continue;
    ObjClass* class = (ObjClass*)object;
    ObjClass* ancestor = class;
    while (ancestor != NULL && ancestor != owner) ancestor = ancestor->superclass;
    Method own = methodOf(class, signature);
    if (ancestor == NULL || own.type != sound.type || own.as.closure != sound.as.closure) continue;
    wrenBindMethod(vm, class, alias, sound);
    wrenBindMethod(vm, class, signature, faulty);
  }
  RETURN_NULL;
}

// System.strikes_(value) is true of about half of all numbers, strings and lists, and of anything else.
DEF_PRIMITIVE(strikes) {
  (void)vm;
  if (IS_NUM(args[1])) RETURN_BOOL(AS_NUM(args[1]) < 0 || AS_NUM(args[1]) > 2);
  if (IS_STRING(args[1])) RETURN_BOOL(AS_STRING(args[1])->length % 2 == 1);
  RETURN_BOOL(!IS_LIST(args[1]) || AS_LIST(args[1])->elements.count % 2 == 1);
}

// System.spoil_(value, crashes) crashes, or else gives a wrong value, which is of the same class if that is easy.
DEF_PRIMITIVE(spoil) {
  if (AS_BOOL(args[2])) raise(SIGSEGV);
  if (IS_NUM(args[1])) RETURN_NUM(AS_NUM(args[1]) + 1);
  if (IS_BOOL(args[1])) RETURN_BOOL(!AS_BOOL(args[1]));
  if (IS_STRING(args[1])) RETURN_VAL(wrenStringFormat(vm, "@$", args[1], "7"));
  if (!IS_LIST(args[1])) RETURN_NUM(0);
  wrenListInsert(vm, AS_LIST(args[1]), NUM_VAL(7), 0);
  RETURN_VAL(args[1]);
}

WrenVM* newPlantedVM(WrenConfiguration* configuration) {
  WrenVM* vm = wrenNewVM(configuration);
  ObjModule* core = AS_MODULE(wrenMapGet(vm->modules, NULL_VAL));
  ObjClass* system = AS_CLASS(wrenFindVariable(vm, core, "System"))->obj.classObj;
  PRIMITIVE(system, "replace_(_,_,_,_,_)", replace);
  PRIMITIVE(system, "strikes_(_)", strikes);
  PRIMITIVE(system, "spoil_(_,_)", spoil);
  const char* planted = getenv("PLANTED");
  if (planted != NULL && wrenInterpret(vm, NULL, planted) != WREN_RESULT_SUCCESS) abort();
  return vm;
}
