// The header of a stand-in library, for the tests of `wren-conform host`.

#include <stdbool.h>
#include <stddef.h>

typedef struct WrenVM WrenVM;
typedef struct WrenHandle WrenHandle;
typedef enum { WREN_RESULT_SUCCESS, WREN_RESULT_COMPILE_ERROR, WREN_RESULT_RUNTIME_ERROR } WrenInterpretResult;
typedef enum { WREN_ERROR_COMPILE, WREN_ERROR_RUNTIME, WREN_ERROR_STACK_TRACE } WrenErrorType;
typedef enum {
    WREN_TYPE_BOOL, WREN_TYPE_FOREIGN, WREN_TYPE_LIST, WREN_TYPE_MAP,
    WREN_TYPE_NULL, WREN_TYPE_NUM, WREN_TYPE_STRING, WREN_TYPE_UNKNOWN
} WrenType;

typedef void (*WrenForeignMethodFn)(WrenVM*);

typedef struct {
    WrenForeignMethodFn allocate;
    void (*finalize)(void*);
} WrenForeignClassMethods;

typedef struct WrenLoadModuleResult {
    const char* source;
    void (*onComplete)(WrenVM*, const char*, struct WrenLoadModuleResult);
    void* userData;
} WrenLoadModuleResult;

typedef struct {
    void* (*reallocateFn)(void*, size_t, void*);
    const char* (*resolveModuleFn)(WrenVM*, const char*, const char*);
    WrenLoadModuleResult (*loadModuleFn)(WrenVM*, const char*);
    WrenForeignMethodFn (*bindForeignMethodFn)(WrenVM*, const char*, const char*, bool, const char*);
    WrenForeignClassMethods (*bindForeignClassFn)(WrenVM*, const char*, const char*);
    void (*writeFn)(WrenVM*, const char*);
    void (*errorFn)(WrenVM*, WrenErrorType, const char*, int, const char*);
    size_t initialHeapSize, minHeapSize;
    int heapGrowthPercent;
    void* userData;
} WrenConfiguration;

void wrenInitConfiguration(WrenConfiguration* config);
WrenVM* wrenNewVM(const WrenConfiguration* config);
WrenInterpretResult wrenInterpret(WrenVM* vm, const char* module, const char* source);

// stubs.c makes each of the rest a definition.
#ifndef STUB
#define STUB ;
#endif

int wrenGetVersionNumber(void) STUB
void wrenFreeVM(WrenVM* vm) STUB
void wrenCollectGarbage(WrenVM* vm) STUB
void* wrenGetUserData(WrenVM* vm) STUB
void wrenSetUserData(WrenVM* vm, void* data) STUB
WrenHandle* wrenMakeCallHandle(WrenVM* vm, const char* signature) STUB
WrenInterpretResult wrenCall(WrenVM* vm, WrenHandle* handle) STUB
WrenHandle* wrenGetSlotHandle(WrenVM* vm, int slot) STUB
void wrenSetSlotHandle(WrenVM* vm, int slot, WrenHandle* handle) STUB
void wrenReleaseHandle(WrenVM* vm, WrenHandle* handle) STUB
void wrenEnsureSlots(WrenVM* vm, int count) STUB
int wrenGetSlotCount(WrenVM* vm) STUB
WrenType wrenGetSlotType(WrenVM* vm, int slot) STUB
bool wrenGetSlotBool(WrenVM* vm, int slot) STUB
double wrenGetSlotDouble(WrenVM* vm, int slot) STUB
const char* wrenGetSlotString(WrenVM* vm, int slot) STUB
const char* wrenGetSlotBytes(WrenVM* vm, int slot, int* length) STUB
void* wrenGetSlotForeign(WrenVM* vm, int slot) STUB
void wrenSetSlotNull(WrenVM* vm, int slot) STUB
void wrenSetSlotBool(WrenVM* vm, int slot, bool value) STUB
void wrenSetSlotDouble(WrenVM* vm, int slot, double value) STUB
void wrenSetSlotString(WrenVM* vm, int slot, const char* text) STUB
void wrenSetSlotBytes(WrenVM* vm, int slot, const char* bytes, size_t length) STUB
void* wrenSetSlotNewForeign(WrenVM* vm, int slot, int class_slot, size_t size) STUB
void wrenSetSlotNewList(WrenVM* vm, int slot) STUB
int wrenGetListCount(WrenVM* vm, int list) STUB
void wrenGetListElement(WrenVM* vm, int list, int index, int element) STUB
void wrenSetListElement(WrenVM* vm, int list, int index, int element) STUB
void wrenInsertInList(WrenVM* vm, int list, int index, int element) STUB
void wrenSetSlotNewMap(WrenVM* vm, int slot) STUB
int wrenGetMapCount(WrenVM* vm, int map) STUB
bool wrenGetMapContainsKey(WrenVM* vm, int map, int key) STUB
void wrenGetMapValue(WrenVM* vm, int map, int key, int value) STUB
void wrenSetMapValue(WrenVM* vm, int map, int key, int value) STUB
void wrenRemoveMapValue(WrenVM* vm, int map, int key, int value) STUB
void wrenGetVariable(WrenVM* vm, const char* module, const char* name, int slot) STUB
bool wrenHasVariable(WrenVM* vm, const char* module, const char* name) STUB
bool wrenHasModule(WrenVM* vm, const char* module) STUB
void wrenAbortFiber(WrenVM* vm, int slot) STUB
