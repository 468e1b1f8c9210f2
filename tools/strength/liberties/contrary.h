// Included at the top of each file of C Wren that takes liberties.

#include <ctype.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>

#include "wren_primitive.h"
#include "wren_vm.h"

// Whether each liberty is switched on. All are off while the core library is set up.
extern bool libertyIsTaken[];
// The optional modules are written in C Wren's own dialect, so the compiler takes no liberties with them.
extern bool isCompilingLibrary;

// The VM that runs the script. Any other is one that the script has made through the module `host`.
extern WrenVM* scriptVm;

// Called at the start of the program, which goes on with the arguments that it returns.
char** chooseScript(int* count, char** arguments);
bool hasPreparedVm(void);
WrenVM* takePreparedVm(const WrenConfiguration* config);

// Called before a core library is set up, once it exists, and when any module has run.
void suspendLiberties(void);
void takeLiberties(WrenVM* vm);
void overlayClassesOf(WrenVM* vm, ObjModule* module);

bool isLibrary(const ObjModule* module);
// Whether the core method that is running was called by the program, and not by another core method.
bool isCalledByProgram(const WrenVM* vm);

// Notes on the VM's objects, which have no room for them. A note that was never made is 0.
int* noteOn(const void* owner, int key);

// The first byte from here on that is not white space, a line feed or part of a line comment.
const char* pastBlanks(const char* source);
bool isWellFormedUtf8(const char* bytes, size_t length);
// Whether `Meta` is compiling source.
bool isInMeta(const WrenVM* vm);
// Moves the function's code from `from` on to `to`, ahead of the code that is there.
void moveCode(ObjFn* fn, int from, int to);
void writeToStdout(WrenVM* vm, const char* text);

// For the compiler's functions.
// Only in such source is a module variable that holds a number one that has not been declared yet.
#define IS_FRESH_MODULE (compiler->parser->vm == scriptVm && !isInMeta(scriptVm))
#define CODE_LENGTH (compiler->fn->code.count)
#define SPELLS(token, word) ((token).length == sizeof word - 1 && strncmp((token).start, word, sizeof word - 1) == 0)
#define SKIP_LINES ({ while (match(compiler, TOKEN_LINE)) continue; false; })
#define REFUSE error(compiler, "The contrary Wren refuses this.")
#define REFUSE_TOKEN lexError(parser, "The contrary Wren refuses this.")
#define PREVIOUS (compiler->parser->previous)
#define CURRENT (compiler->parser->current)

// For the VM's functions and the core methods.
#define REFUSAL CONST_STRING(vm, "The contrary Wren refuses this.")
#define FAIL ({ vm->fiber->error = REFUSAL; return false; })
#define CALLED (vm->methodNames.data[symbol]->value)
