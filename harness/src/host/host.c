// The conformance host of Wren Conformance: a program that embeds any implementation of wren.h. It is both C99 and
// C++11, since engines often build Wren as C++.
//
// It runs one script, with its output on stdout, its errors on stderr, and exit code 65 or 70 for a compile or runtime
// error. A script that imports "host" can also drive further VMs, called subjects, one step at a time. The chapter
// "The host module" of the specification defines the steps.
//
// The steps travel inside the script's own output. So the script's VM needs no slots and no foreign methods, and a
// fault in one function of the API fails only the tests that ask for that function.

#include <locale.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

// Define HOST_C_LINKAGE to compile this file as C++ for a library that was compiled as C.
#if defined(__cplusplus) && defined(HOST_C_LINKAGE)
extern "C" {
#include "wren.h"
}
#else
#include "wren.h"
#endif

// `wren-conform host` writes this header. It turns each function that the host cannot call into a call of `do_without`,
// and marks the program as that command's own.
#ifdef HOST_HAS_BUILD_H
static void do_without(const char* complaint) {
    puts(complaint);
    exit(EXIT_SUCCESS);
}
#include "build.h"
#else
#define HOST_MARK ""
#endif

enum { EXIT_USAGE = 64, EXIT_COMPILE_ERROR = 65, EXIT_NO_SCRIPT = 66, EXIT_RUNTIME_ERROR = 70, EXIT_HOST_ERROR = 71 };
enum { MAX_SUBJECTS = 8, MAX_BODIES = 16, MAX_ARGUMENTS = 3, JUNK = '?' };

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

// ---- Text -----------------------------------------------------------------------------------------------------------

// Bytes on the heap, with a NUL after them.
typedef struct {
    char* bytes;
    size_t length;
} Text;

static void give_up(const char* problem, const char* detail) {
    fprintf(stderr, "host: %s%s\n", problem, detail);
    exit(EXIT_HOST_ERROR);
}

static void* resize(void* memory, size_t size) {
    void* resized = realloc(memory, size);
    if (!resized) give_up("out of memory", "");
    return resized;
}

static void append(Text* text, const char* bytes, size_t length) {
    text->bytes = (char*)resize(text->bytes, text->length + length + 1);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

static void append_string(Text* text, const char* string) { append(text, string, strlen(string)); }

static Text text_of(const char* bytes, size_t length) {
    Text text = {NULL, 0};
    append(&text, bytes, length);
    return text;
}

static char* copy_of(const char* string) { return text_of(string, strlen(string)).bytes; }

static bool same(const char* a, const char* b) { return strcmp(a, b) == 0; }

// Overwrites memory that the VM should be done with, so that a VM which kept a pointer to it shows that.
static void spoil(void* memory, size_t size) {
    volatile char* bytes = (char*)memory;
    for (size_t i = 0; i < size; i++) bytes[i] = JUNK;
}

// ---- Printing results -----------------------------------------------------------------------------------------------

static void print_bool(bool value) { puts(value ? "true" : "false"); }

static void print_int(long value) { printf("%ld\n", value); }

// The shortest decimal that reads back as `value`, with a point whatever the locale.
static void print_number(double value) {
    if (!isfinite(value)) {
        puts(isnan(value) ? "nan" : value < 0 ? "-infinity" : "infinity");
        return;
    }
    char digits[400];
    for (int decimals = 0; decimals <= 350; decimals++) {
        snprintf(digits, sizeof digits, "%.*f", decimals, value);
        if (strtod(digits, NULL) == value) break;
    }
    char* comma = strchr(digits, ',');
    if (comma) *comma = '.';
    puts(digits);
}

static void print_bytes(const char* bytes, size_t length) {
    if (!bytes) {
        puts("NULL");
        return;
    }
    putchar('"');
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        printf(byte < ' ' || byte > '~' || byte == '"' || byte == '\\' ? "\\x%02x" : "%c", byte);
    }
    puts("\"");
}

static void print_string(const char* string) { print_bytes(string, string ? strlen(string) : 0); }

// The constants are compared by name, since their values belong to the implementation's header.
#define NAME_IF(value, constant) (value) == (constant) ? #constant:

static void print_type(WrenType type) {
    puts(NAME_IF(type, WREN_TYPE_BOOL) NAME_IF(type, WREN_TYPE_NUM) NAME_IF(type, WREN_TYPE_FOREIGN)
         NAME_IF(type, WREN_TYPE_LIST) NAME_IF(type, WREN_TYPE_MAP) NAME_IF(type, WREN_TYPE_NULL)
         NAME_IF(type, WREN_TYPE_STRING) NAME_IF(type, WREN_TYPE_UNKNOWN) "not a WrenType");
}

static void print_failure(WrenInterpretResult result) {
    if (result == WREN_RESULT_SUCCESS) return;
    puts(NAME_IF(result, WREN_RESULT_COMPILE_ERROR) NAME_IF(result, WREN_RESULT_RUNTIME_ERROR) "not a result");
}

// Ends a test that this machine cannot run. The harness counts it as skipped.
static void unavailable(const char* what) {
    printf("unavailable: %s\n", what);
    exit(EXIT_SUCCESS);
}

// ---- Subjects and steps ---------------------------------------------------------------------------------------------

typedef struct Handle {
    char* name;
    WrenHandle* handle;
    struct Handle* next;
} Handle;

typedef struct {
    WrenVM* vm;
    Handle* handles;
    struct Step* definitions;  // The steps that give its settings and its callbacks' answers, latest first.
    bool has_compile_error;    // Whether the current step has reported one.
} Subject;

typedef struct {
    Text text;
    double number;  // Read when the step arrives, before any other locale is in force.
} Argument;

typedef struct Step {
    Subject* subject;
    char* name;
    Argument arguments[MAX_ARGUMENTS];
    int body;  // The index in `bodies`, if the step has a block.
    struct Step* next;
} Step;

static Subject subjects[MAX_SUBJECTS];
static Step* bodies[MAX_BODIES];
static int body_count;

static Subject* subject_of(const WrenVM* vm) {
    for (int i = 0; i < MAX_SUBJECTS; i++) {
        if (vm && subjects[i].vm == vm) return &subjects[i];
    }
    give_up("a callback was given a VM that wrenNewVM did not return", "");
    return NULL;
}

// The latest definition called `name` whose arguments begin with these keys. Those after the last are NULL.
static const Step* find(const Subject* subject, const char* name, const char* a, const char* b, const char* c) {
    const char* const keys[] = {a, b, c, NULL};
    for (const Step* step = subject->definitions; step; step = step->next) {
        bool matches = same(step->name, name);
        for (int i = 0; matches && keys[i]; i++) matches = same(step->arguments[i].text.bytes, keys[i]);
        if (matches) return step;
    }
    return NULL;
}

static const Argument* setting(const Subject* subject, const char* key) {
    const Step* step = find(subject, "configure", key, NULL, NULL);
    return step ? &step->arguments[1] : NULL;
}

static bool is_set_to(const Subject* subject, const char* key, const char* value) {
    const Argument* given = setting(subject, key);
    return given && same(given->text.bytes, value);
}

static bool wants(const Subject* subject, const char* callback, bool by_default) {
    return setting(subject, callback) ? !is_set_to(subject, callback, "none") : by_default;
}

static void keep_handle(Subject* subject, const char* name, WrenHandle* handle) {
    Handle* kept = (Handle*)resize(NULL, sizeof *kept);
    kept->name = copy_of(name);
    kept->handle = handle;
    kept->next = subject->handles;
    subject->handles = kept;
}

// The link that leads to the latest handle of this name.
static Handle** link_to(Subject* subject, const char* name) {
    Handle** link = &subject->handles;
    while (*link && !same((*link)->name, name)) link = &(*link)->next;
    if (!*link) give_up("there is no handle named ", name);
    return link;
}

// The host must not grow by itself, or a soak would blame the VM.
static void forget_handle(Subject* subject, const char* name) {
    Handle** link = link_to(subject, name);
    Handle* kept = *link;
    *link = kept->next;
    free(kept->name);
    free(kept);
}

// ---- Foreign methods and classes ------------------------------------------------------------------------------------

static void perform(const Step* step);

static void replay(int body, const WrenVM* vm) {
    subject_of(vm);
    for (const Step* step = bodies[body]; step; step = step->next) perform(step);
}

// A foreign method is a bare function pointer, so each body needs a function of its own.
#define EACH_BODY(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13) X(14) X(15)
#define DEFINE_REPLAYER(n) static void replay_##n(WrenVM* vm) { replay(n, vm); }
#define NAME_REPLAYER(n) replay_##n,
EACH_BODY(DEFINE_REPLAYER)
static const WrenForeignMethodFn replayers[MAX_BODIES] = {EACH_BODY(NAME_REPLAYER)};

static long finalized;

static void finalize_quietly(void* data) {
    (void)data;
    finalized++;
}

static void finalize_aloud(void* data) {
    finalized++;
    fputs("finalize ", stdout);
    print_string((const char*)data);
}

static void write_foreign(void* data, const char* text) {
    if (!data) give_up("the VM gave NULL for a foreign object's data", "");
    memcpy(data, text, strlen(text) + 1);
}

static WrenForeignMethodFn bind_method(WrenVM* vm, const char* module, const char* class_name, bool is_static,
                                       const char* signature) {
    const Subject* subject = subject_of(vm);
    Text full = {NULL, 0};
    append_string(&full, is_static ? "static " : "");
    append_string(&full, signature);
    if (is_set_to(subject, "bindForeignMethodFn", "log")) {
        printf("bind method %s %s %s\n", module, class_name, full.bytes);
    }
    const Step* method = find(subject, "method", module, class_name, full.bytes);
    free(full.bytes);
    return method ? replayers[method->body] : NULL;
}

static WrenForeignClassMethods bind_class(WrenVM* vm, const char* module, const char* class_name) {
    const Subject* subject = subject_of(vm);
    if (is_set_to(subject, "bindForeignClassFn", "log")) printf("bind class %s %s\n", module, class_name);
    WrenForeignClassMethods methods;
    memset(&methods, 0, sizeof methods);
    const Step* definition = find(subject, "foreignClass", module, class_name, NULL);
    if (definition) {
        const char* finalizer = definition->arguments[2].text.bytes;
        methods.allocate = replayers[definition->body];
        methods.finalize = same(finalizer, "none") ? NULL : same(finalizer, "log") ? finalize_aloud : finalize_quietly;
    }
    return methods;
}

// ---- The counting allocator -----------------------------------------------------------------------------------------

// What precedes each block. The second member gives the block the alignment that malloc would.
typedef union {
    size_t size;
    long double alignment;  // cppcheck-suppress unusedStructMember
} BlockHeader;

static size_t bytes_held;

static void* reallocate_quietly(void* memory, size_t size, void* user_data) {
    (void)user_data;
    BlockHeader* header = memory ? (BlockHeader*)memory - 1 : NULL;
    size_t old_size = header ? header->size : 0;
    bytes_held += size - old_size;
    if (size == 0) {
        free(header);
        return NULL;
    }
    // wren.h promises the VM that a block which shrinks stays where it is.
    if (!header || size > old_size) header = (BlockHeader*)resize(header, sizeof *header + size);
    header->size = size;
    return header + 1;
}

static void* reallocate_aloud(void* memory, size_t size, void* user_data) {
    static intptr_t latest = -1;
    if ((intptr_t)user_data != latest) printf("reallocate with user data %ld\n", (long)(intptr_t)user_data);
    latest = (intptr_t)user_data;
    return reallocate_quietly(memory, size, user_data);
}

// ---- A subject's other callbacks ------------------------------------------------------------------------------------

static void write_for_subject(WrenVM* vm, const char* text) {
    subject_of(vm);
    fputs(text, stdout);
}

static void report_for_subject(WrenVM* vm, WrenErrorType type, const char* module, int line, const char* message) {
    Subject* subject = subject_of(vm);
    bool with_messages = is_set_to(subject, "errorFn", "messages");
    // This is for whoever reads a failure. No test depends on it.
    fprintf(stderr, "subject: %s:%d: %s\n", module ? module : "", line, message ? message : "");
    if (!with_messages && !is_set_to(subject, "errorFn", "log")) return;

    if (type == WREN_ERROR_COMPILE) {
        // What follows a first compile error is the implementation's own business.
        if (!subject->has_compile_error) printf("WREN_ERROR_COMPILE %s %d\n", module ? module : "NULL", line);
        subject->has_compile_error = true;
        return;
    }
    if (type == WREN_ERROR_STACK_TRACE && (!module || same(module, "") || same(module, "core"))) return;
    fputs(NAME_IF(type, WREN_ERROR_RUNTIME) NAME_IF(type, WREN_ERROR_STACK_TRACE) "not a WrenErrorType", stdout);
    if (module && *module && (with_messages || type != WREN_ERROR_RUNTIME)) printf(" %s %d", module, line);
    if (with_messages) printf(": %s", message ? message : "NULL");
    putchar('\n');
}

static const char* resolve_for_subject(WrenVM* vm, const char* importer, const char* name) {
    const Subject* subject = subject_of(vm);
    if (is_set_to(subject, "resolveModuleFn", "log")) printf("resolve %s %s\n", importer, name);
    const Step* definition = find(subject, "resolve", importer, name, NULL);
    const char* resolved = definition ? definition->arguments[2].text.bytes : name;
    if (definition && same(resolved, "")) return NULL;
    if (definition && same(resolved, name)) return name;

    // The VM frees the answer, with its own allocator.
    size_t size = strlen(resolved) + 1;
    void* answer = wants(subject, "reallocateFn", false) ? reallocate_quietly(NULL, size, NULL) : resize(NULL, size);
    return (const char*)memcpy(answer, resolved, size);
}

static void complete_for_subject(WrenVM* vm, const char* name, WrenLoadModuleResult loaded) {
    if (is_set_to(subject_of(vm), "onComplete", "log")) printf("complete %s\n", name);
    if (!loaded.source || loaded.userData != loaded.source) give_up("onComplete was given another result for ", name);
    spoil(loaded.userData, strlen(loaded.source));
    free(loaded.userData);
}

static WrenLoadModuleResult load_for_subject(WrenVM* vm, const char* name) {
    const Subject* subject = subject_of(vm);
    if (is_set_to(subject, "loadModuleFn", "log")) printf("load %s\n", name);
    const Step* module = find(subject, "module", name, NULL, NULL);
    WrenLoadModuleResult loaded;
    memset(&loaded, 0, sizeof loaded);
    loaded.source = module ? module->arguments[1].text.bytes : NULL;
    if (module && wants(subject, "onComplete", false)) {
        loaded.userData = copy_of(loaded.source);
        loaded.source = (const char*)loaded.userData;
        loaded.onComplete = complete_for_subject;
    }
    return loaded;
}

// A callback that the test turns off keeps what wrenInitConfiguration gave it.
static WrenVM* new_subject(const Subject* subject) {
    WrenConfiguration config;
    memset(&config, is_set_to(subject, "dirty", "true") ? JUNK : 0, sizeof config);
    wrenInitConfiguration(&config);

    if (wants(subject, "writeFn", true)) config.writeFn = write_for_subject;
    if (wants(subject, "errorFn", true)) config.errorFn = report_for_subject;
    if (wants(subject, "resolveModuleFn", false)) config.resolveModuleFn = resolve_for_subject;
    if (wants(subject, "loadModuleFn", true)) config.loadModuleFn = load_for_subject;
    if (wants(subject, "bindForeignMethodFn", true)) config.bindForeignMethodFn = bind_method;
    if (wants(subject, "bindForeignClassFn", true)) config.bindForeignClassFn = bind_class;
    if (wants(subject, "reallocateFn", false)) config.reallocateFn = reallocate_quietly;
    if (is_set_to(subject, "reallocateFn", "log")) config.reallocateFn = reallocate_aloud;
    if (is_set_to(subject, "reallocateFn", "none")) config.reallocateFn = NULL;

    const Argument* given;
    if ((given = setting(subject, "initialHeapSize"))) config.initialHeapSize = (size_t)given->number;
    if ((given = setting(subject, "minHeapSize"))) config.minHeapSize = (size_t)given->number;
    if ((given = setting(subject, "heapGrowthPercent"))) config.heapGrowthPercent = (int)given->number;
    if ((given = setting(subject, "userData"))) config.userData = (void*)(intptr_t)given->number;

    WrenVM* vm = wrenNewVM(&config);
    spoil(&config, sizeof config);
    return vm;
}

// ---- Performing a step ----------------------------------------------------------------------------------------------

// The locale in force while a step is performed. The script's own VM always has "C".
static const char* step_locale = "C";

static void use_decimal_comma(void) {
    // The empty name stands for the locale that the environment chooses.
    static const char* const names[] = {
        "de_DE.UTF-8", "de_DE", "de-DE", "fr_FR.UTF-8", "fr_FR", "es_ES.UTF-8", "it_IT.UTF-8",
        "nl_NL.UTF-8", "pl_PL.UTF-8", "pt_BR.UTF-8", "ru_RU.UTF-8", "sv_SE.UTF-8", "en_DK.UTF-8", "",
    };
    for (size_t i = 0; i < COUNT(names); i++) {
        step_locale = names[i];
        if (setlocale(LC_NUMERIC, step_locale) && same(localeconv()->decimal_point, ",")) return;
    }
    unavailable("decimal-comma locale");
}

static void print_slot_bytes(WrenVM* vm, int slot) {
    int length = 0;
    const char* bytes = wrenGetSlotBytes(vm, slot, &length);
    print_bytes(bytes, length < 0 ? 0 : (size_t)length);
}

// What the steps markHeld and markForeign have noted.
static size_t marked_bytes;
static const void* marked_address;

#define NUMBER(i) (arguments[i].number)
#define INT(i) ((int)arguments[i].number)
#define STRING(i) (arguments[i].text.bytes)
#define LENGTH(i) (arguments[i].text.length)
#define HANDLE(i) ((*link_to(subject, STRING(i)))->handle)

// Each step's name, its parameters in Wren, and what the host does for it.
#define EACH_STEP(X)                                                                                                   \
    X(newVM, "", subject->vm = new_subject(subject))                                                                   \
    X(newDefaultVM, "", subject->vm = wrenNewVM(NULL))                                                                 \
    X(freeVM, "", wrenFreeVM(vm); subject->vm = NULL)                                                                  \
    X(getVersionNumber, "", print_int(wrenGetVersionNumber()))                                                         \
    X(collectGarbage, "", wrenCollectGarbage(vm))                                                                      \
    X(getUserData, "", print_int((long)(intptr_t)wrenGetUserData(vm)))                                                 \
    X(setUserData, "a", wrenSetUserData(vm, (void*)(intptr_t)INT(0)))                                                  \
    X(interpret, "a,b", print_failure(wrenInterpret(vm, STRING(0), STRING(1))))                                        \
    X(interpretUnnamed, "a", print_failure(wrenInterpret(vm, NULL, STRING(0))))                                        \
    X(makeCallHandle, "a,b", keep_handle(subject, STRING(1), wrenMakeCallHandle(vm, STRING(0))))                       \
    X(call, "a", print_failure(wrenCall(vm, HANDLE(0))))                                                               \
    X(getSlotHandle, "a,b", keep_handle(subject, STRING(1), wrenGetSlotHandle(vm, INT(0))))                            \
    X(setSlotHandle, "a,b", wrenSetSlotHandle(vm, INT(0), HANDLE(1)))                                                  \
    X(releaseHandle, "a", wrenReleaseHandle(vm, HANDLE(0)); forget_handle(subject, STRING(0)))                         \
    X(ensureSlots, "a", wrenEnsureSlots(vm, INT(0)))                                                                   \
    X(getSlotCount, "", print_int(wrenGetSlotCount(vm)))                                                               \
    X(hasSlots, "a", print_bool(wrenGetSlotCount(vm) >= INT(0)))                                                       \
    X(getSlotType, "a", print_type(wrenGetSlotType(vm, INT(0))))                                                       \
    X(getSlotBool, "a", print_bool(wrenGetSlotBool(vm, INT(0))))                                                       \
    X(getSlotDouble, "a", print_number(wrenGetSlotDouble(vm, INT(0))))                                                 \
    X(getSlotString, "a", print_string(wrenGetSlotString(vm, INT(0))))                                                 \
    X(getSlotBytes, "a", print_slot_bytes(vm, INT(0)))                                                                 \
    X(getSlotForeign, "a", print_string((const char*)wrenGetSlotForeign(vm, INT(0))))                                  \
    X(writeForeign, "a,b", write_foreign(wrenGetSlotForeign(vm, INT(0)), STRING(1)))                                   \
    X(markForeign, "a", marked_address = wrenGetSlotForeign(vm, INT(0)))                                               \
    X(isAtMark, "a", print_bool(wrenGetSlotForeign(vm, INT(0)) == marked_address))                                     \
    X(setSlotNull, "a", wrenSetSlotNull(vm, INT(0)))                                                                   \
    X(setSlotBool, "a,b", wrenSetSlotBool(vm, INT(0), same(STRING(1), "true")))                                        \
    X(setSlotDouble, "a,b", wrenSetSlotDouble(vm, INT(0), NUMBER(1)))                                                  \
    X(setSlotString, "a,b", wrenSetSlotString(vm, INT(0), STRING(1)))                                                  \
    X(setSlotBytes, "a,b", wrenSetSlotBytes(vm, INT(0), STRING(1), LENGTH(1)))                                         \
    X(setSlotNewForeign, "a,b,c", write_foreign(wrenSetSlotNewForeign(vm, INT(0), INT(1), LENGTH(2) + 1), STRING(2)))  \
    X(setSlotNewList, "a", wrenSetSlotNewList(vm, INT(0)))                                                             \
    X(getListCount, "a", print_int(wrenGetListCount(vm, INT(0))))                                                      \
    X(getListElement, "a,b,c", wrenGetListElement(vm, INT(0), INT(1), INT(2)))                                         \
    X(setListElement, "a,b,c", wrenSetListElement(vm, INT(0), INT(1), INT(2)))                                         \
    X(insertInList, "a,b,c", wrenInsertInList(vm, INT(0), INT(1), INT(2)))                                             \
    X(setSlotNewMap, "a", wrenSetSlotNewMap(vm, INT(0)))                                                               \
    X(getMapCount, "a", print_int(wrenGetMapCount(vm, INT(0))))                                                        \
    X(getMapContainsKey, "a,b", print_bool(wrenGetMapContainsKey(vm, INT(0), INT(1))))                                 \
    X(getMapValue, "a,b,c", wrenGetMapValue(vm, INT(0), INT(1), INT(2)))                                               \
    X(setMapValue, "a,b,c", wrenSetMapValue(vm, INT(0), INT(1), INT(2)))                                               \
    X(removeMapValue, "a,b,c", wrenRemoveMapValue(vm, INT(0), INT(1), INT(2)))                                         \
    X(getVariable, "a,b,c", wrenGetVariable(vm, STRING(0), STRING(1), INT(2)))                                         \
    X(hasVariable, "a,b", print_bool(wrenHasVariable(vm, STRING(0), STRING(1))))                                       \
    X(hasModule, "a", print_bool(wrenHasModule(vm, STRING(0))))                                                        \
    X(abortFiber, "a", wrenAbortFiber(vm, INT(0)))                                                                     \
    X(finalized, "", print_int(finalized))                                                                             \
    X(anyFinalized, "", print_bool(finalized > 0))                                                                     \
    X(holdsMoreThan, "a", print_bool((double)bytes_held > NUMBER(0)))                                                  \
    X(markHeld, "", marked_bytes = bytes_held)                                                                         \
    X(hasGrownBy, "a", print_bool((double)bytes_held > (double)marked_bytes + NUMBER(0)))                              \
    X(useDecimalComma, "", use_decimal_comma())

static void dispatch(const char* name, Subject* subject, const Argument* arguments) {
    WrenVM* vm = subject->vm;
#define PERFORM_IF_NAMED(step, parameters, action) if (same(name, #step)) { action; return; }
    EACH_STEP(PERFORM_IF_NAMED)
    give_up("there is no step named ", name);
}

// The VM is given copies of the arguments, which last only as long as the step.
static void perform(const Step* step) {
    Argument copies[MAX_ARGUMENTS];
    for (int i = 0; i < MAX_ARGUMENTS; i++) {
        const Argument* argument = &step->arguments[i];
        copies[i].text = text_of(argument->text.bytes, argument->text.length);
        copies[i].number = argument->number;
    }
    step->subject->has_compile_error = false;
    dispatch(step->name, step->subject, copies);
    for (int i = 0; i < MAX_ARGUMENTS; i++) {
        spoil(copies[i].text.bytes, copies[i].text.length);
        free(copies[i].text.bytes);
    }
    // If the next step crashes, the results so far show where.
    fflush(stdout);
}

// ---- The module "host" ----------------------------------------------------------------------------------------------

#define STEP_MARK '\x01'
#define DECLARE_STEP(step, parameters, action) #step "(" parameters ") { send_(\"" #step "\", [" parameters "]) }\n",

// A step is printed as a line: the mark, the subject's number, the step's name, and each argument as a list of bytes.
static const char* const host_module[] = {
    "var Subjects = []\n",
    "class Vm {\n",
    "construct new() { start_({}) }\n",
    "construct new(settings) { start_(settings) }\n",
    "start_(settings) {\n",
    "  _id = Subjects.count\n",
    "  Subjects.add(this)\n",
    "  if (settings == null) return newDefaultVM()\n",
    "  for (key in settings.keys) send_(\"configure\", [key, settings[key]])\n",
    "  newVM()\n",
    "}\n",
    "send_(name, arguments) {\n",
    "  var line = \"\\x01%(_id) %(name)\"\n",
    "  for (argument in arguments) line = line + \" \" + argument.toString.bytes.join(\",\")\n",
    "  System.print(line)\n",
    "}\n",
    "record_(name, arguments, body) {\n",
    "  send_(name, arguments)\n",
    "  body.call()\n",
    "  send_(\"end\", [])\n",
    "}\n",
    "method(a, b, c, body) { record_(\"method\", [a, b, c], body) }\n",
    "foreignClass(a, b, c, body) { record_(\"foreignClass\", [a, b, c], body) }\n",
    "module(a, b) { send_(\"module\", [a, b]) }\n",
    "resolve(a, b, c) { send_(\"resolve\", [a, b, c]) }\n",
    EACH_STEP(DECLARE_STEP)
    "}\n",
};

static Step* parse_step(char* line) {
    char* rest;
    long id = strtol(line, &rest, 10);
    if (id < 0 || id >= MAX_SUBJECTS || *rest != ' ') give_up("too many subjects, or not a step: ", line);
    Step* step = (Step*)memset(resize(NULL, sizeof *step), 0, sizeof *step);
    step->subject = &subjects[id];

    size_t name_length = strcspn(++rest, " ");
    step->name = text_of(rest, name_length).bytes;
    rest += name_length;
    for (int i = 0; i < MAX_ARGUMENTS; i++) {
        Text text = text_of("", 0);
        if (*rest == ' ') rest++;
        while (*rest >= '0' && *rest <= '9') {
            char byte = (char)strtol(rest, &rest, 10);
            append(&text, &byte, 1);
            if (*rest == ',') rest++;
        }
        step->arguments[i].text = text;
        step->arguments[i].number = strtod(text.bytes, NULL);
    }
    return step;
}

static void free_step(Step* step) {
    for (int i = 0; i < MAX_ARGUMENTS; i++) free(step->arguments[i].text.bytes);
    free(step->name);
    free(step);
}

// Keeps a definition for the callbacks, adds a step to the body being recorded, or performs it now.
static void receive(Step* step) {
    static Step** recording;

    bool has_body = same(step->name, "method") || same(step->name, "foreignClass");
    if (has_body) {
        if (recording || body_count == MAX_BODIES) give_up("too many blocks, or one inside another", "");
        step->body = body_count++;
        recording = &bodies[step->body];
    }
    if (has_body || same(step->name, "configure") || same(step->name, "module") || same(step->name, "resolve")) {
        step->next = step->subject->definitions;
        step->subject->definitions = step;
    } else if (same(step->name, "end")) {
        recording = NULL;
        free_step(step);
    } else if (recording) {
        *recording = step;
        recording = &step->next;
    } else {
        setlocale(LC_NUMERIC, step_locale);
        perform(step);
        setlocale(LC_NUMERIC, "C");
        free_step(step);
    }
}

// ---- Running the script ---------------------------------------------------------------------------------------------

static bool has_imported_host;

// Passes the script's output on, and takes the steps out of it. The VM may cut a line into any pieces.
static void write_for_script(WrenVM* vm, const char* text) {
    static Text line;
    (void)vm;
    if (!has_imported_host) {
        fputs(text, stdout);
        return;
    }
    for (; *text; text++) {
        if (!line.bytes && *text != STEP_MARK) {
            putchar(*text);
        } else if (*text != '\n') {
            append(&line, text, 1);
        } else {
            receive(parse_step(line.bytes + 1));
            free(line.bytes);
            line.bytes = NULL;
            line.length = 0;
        }
    }
}

static void report_for_script(WrenVM* vm, WrenErrorType type, const char* module, int line, const char* message) {
    (void)vm;
    if (type != WREN_ERROR_RUNTIME) fprintf(stderr, "[%s line %d] ", module ? module : "", line);
    fprintf(stderr, "%s%s\n", type == WREN_ERROR_STACK_TRACE ? "in " : "", message ? message : "");
}

// Folds `.` and `..` away, so that a module has one name however it is reached. Frees `path`.
static char* fold(char* path) {
    size_t drive = 0;
#ifdef _WIN32
    if (path[0] && path[1] == ':') drive = 2;
#endif
    bool is_absolute = path[drive] == '/';
    Text folded = text_of(path, drive);
    append_string(&folded, is_absolute ? "" : ".");
    int depth = 0;
    for (const char* part = strtok(path + drive, "/"); part; part = strtok(NULL, "/")) {
        if (same(part, ".")) continue;
        if (!same(part, "..")) {
            append_string(&folded, "/");
            append_string(&folded, part);
            depth++;
        } else if (depth > 0) {
            folded.length = (size_t)(strrchr(folded.bytes, '/') - folded.bytes);
            folded.bytes[folded.length] = '\0';
            depth--;
        } else if (!is_absolute) {
            append_string(&folded, same(folded.bytes, ".") ? "." : "/..");
        }
    }
    free(path);
    return folded.bytes;
}

// A relative path starts from the importer's folder. Any other name, such as `random`, stands for itself.
static const char* resolve_for_script(WrenVM* vm, const char* importer, const char* name) {
    (void)vm;
    if (strncmp(name, "./", 2) != 0 && strncmp(name, "../", 3) != 0) return copy_of(name);
    const char* slash = strrchr(importer, '/');
    Text path = text_of(importer, slash ? (size_t)(slash + 1 - importer) : 0);
    append_string(&path, name);
    return fold(path.bytes);
}

// NULL if the file cannot be read.
static char* read_file(const char* path) {
    FILE* file = fopen(path, "rb");
    if (!file) return NULL;
    Text text = text_of("", 0);
    char chunk[BUFSIZ];
    while (!feof(file) && !ferror(file)) append(&text, chunk, fread(chunk, 1, sizeof chunk, file));
    if (ferror(file)) {
        free(text.bytes);
        text.bytes = NULL;
    }
    fclose(file);
    return text.bytes;
}

static void complete_for_script(WrenVM* vm, const char* name, WrenLoadModuleResult loaded) {
    (void)vm;
    (void)name;
    free((char*)loaded.source);
}

static WrenLoadModuleResult load_for_script(WrenVM* vm, const char* name) {
    (void)vm;
    WrenLoadModuleResult loaded;
    memset(&loaded, 0, sizeof loaded);
    loaded.onComplete = complete_for_script;
    Text text = {NULL, 0};
    if (same(name, "host")) {
        has_imported_host = true;
        for (size_t i = 0; i < COUNT(host_module); i++) append_string(&text, host_module[i]);
        loaded.source = text.bytes;
    } else {
        append_string(&text, name);
        append_string(&text, ".wren");
        loaded.source = read_file(text.bytes);
        free(text.bytes);
    }
    return loaded;
}

// The script's path without its extension, in the form that an import of it would resolve to.
static char* module_of(const char* path) {
    const char* dot = strrchr(path, '.');
    char* module = text_of(path, dot && !strchr(dot, '/') ? (size_t)(dot - path) : strlen(path)).bytes;
#ifdef _WIN32
    for (char* slash = strchr(module, '\\'); slash; slash = strchr(slash, '\\')) *slash = '/';
#endif
    return fold(module);
}

int main(int count, char** arguments) {
    if (count != 2) {
        fputs("usage: host SCRIPT\n" HOST_MARK, stderr);
        return EXIT_USAGE;
    }
#ifdef _WIN32
    // A script's output is bytes, to which Windows must add no carriage returns.
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    char* source = read_file(arguments[1]);
    if (!source) {
        perror(arguments[1]);
        return EXIT_NO_SCRIPT;
    }

    WrenConfiguration config;
    memset(&config, 0, sizeof config);
    // These are the documented defaults, so that a library which cannot supply them still runs the script.
    config.initialHeapSize = 10 << 20;
    config.minHeapSize = 1 << 20;
    config.heapGrowthPercent = 50;
#ifndef HOST_LACKS_wrenInitConfiguration
    wrenInitConfiguration(&config);
#endif
    config.resolveModuleFn = resolve_for_script;
    config.loadModuleFn = load_for_script;
    config.writeFn = write_for_script;
    config.errorFn = report_for_script;

    // The VM is left for the end of the process to free, so that only the tests of wrenFreeVM depend on it.
    static WrenVM* volatile vm;
    vm = wrenNewVM(&config);
    char* module = module_of(arguments[1]);
    WrenInterpretResult result = wrenInterpret(vm, module, source);
    free(module);
    free(source);
    if (result == WREN_RESULT_SUCCESS) return EXIT_SUCCESS;
    return result == WREN_RESULT_COMPILE_ERROR ? EXIT_COMPILE_ERROR : EXIT_RUNTIME_ERROR;
}
