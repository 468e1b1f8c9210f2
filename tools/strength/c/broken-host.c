// The conformance host with one part of the embedding API broken on purpose, for `tools/strength/check-api`. The environment
// variable BROKEN names the function, or the field of WrenConfiguration.
//
// Each fault is a slip that a port could make. None stops the host from running a script, so a test has to notice it.

#include <stdlib.h>
#include <string.h>

#include "wren.h"

static bool is_broken(const char* name) {
    const char* broken = getenv("BROKEN");
    return broken && strcmp(broken, name) == 0;
}

#define CHOOSE(name, wrong, right) (is_broken(#name) ? (wrong) : (right))
#define NOTHING ((void)0)

static void init_configuration(WrenConfiguration* config) {
    void* before = config->userData;
    wrenInitConfiguration(config);
    if (is_broken("wrenInitConfiguration")) config->userData = before;
}

static WrenVM* new_vm(WrenConfiguration* given) {
    // The first VM is the script's own.
    static int made;
    if (!given) return is_broken("wrenNewVM") ? NULL : wrenNewVM(NULL);
    if (made++ == 0) return wrenNewVM(given);

    WrenConfiguration defaults;
    wrenInitConfiguration(&defaults);
    WrenConfiguration config = *given;
#define IGNORE(field) if (is_broken(#field)) config.field = defaults.field
    IGNORE(reallocateFn);
    IGNORE(resolveModuleFn);
    IGNORE(loadModuleFn);
    IGNORE(bindForeignMethodFn);
    IGNORE(bindForeignClassFn);
    IGNORE(writeFn);
    IGNORE(errorFn);
    IGNORE(initialHeapSize);
    IGNORE(minHeapSize);
    IGNORE(heapGrowthPercent);
    IGNORE(userData);
    return wrenNewVM(&config);
}

static WrenInterpretResult interpret(WrenVM* vm, const char* module, const char* source) {
    WrenInterpretResult result = wrenInterpret(vm, module, source);
    return is_broken("wrenInterpret") && result == WREN_RESULT_COMPILE_ERROR ? WREN_RESULT_RUNTIME_ERROR : result;
}

static WrenHandle* make_call_handle(WrenVM* vm, const char* signature) {
    return wrenMakeCallHandle(vm, is_broken("wrenMakeCallHandle") && strcmp(signature, "-") == 0 ? "abs" : signature);
}

static WrenType get_slot_type(WrenVM* vm, int slot) {
    WrenType type = wrenGetSlotType(vm, slot);
    return is_broken("wrenGetSlotType") && type == WREN_TYPE_MAP ? WREN_TYPE_UNKNOWN : type;
}

static const char* get_slot_bytes(WrenVM* vm, int slot, int* length) {
    const char* bytes = wrenGetSlotBytes(vm, slot, length);
    if (is_broken("wrenGetSlotBytes")) *length = (int)strlen(bytes);
    return bytes;
}

static void* set_slot_new_foreign(WrenVM* vm, int slot, int class_slot, size_t size) {
    return wrenSetSlotNewForeign(vm, CHOOSE(wrenSetSlotNewForeign, class_slot, slot), class_slot, size);
}

// A macro does not expand inside its own expansion, so these can call the functions that they replace.
#define wrenInitConfiguration init_configuration
#define wrenNewVM new_vm
#define wrenInterpret interpret
#define wrenMakeCallHandle make_call_handle
#define wrenGetSlotType get_slot_type
#define wrenGetSlotBytes get_slot_bytes
#define wrenSetSlotNewForeign set_slot_new_foreign
#define wrenGetVersionNumber() CHOOSE(wrenGetVersionNumber, 400, wrenGetVersionNumber())
#define wrenFreeVM(vm) CHOOSE(wrenFreeVM, NOTHING, wrenFreeVM(vm))
#define wrenCollectGarbage(vm) CHOOSE(wrenCollectGarbage, NOTHING, wrenCollectGarbage(vm))
#define wrenCall(vm, method) CHOOSE(wrenCall, (wrenCall(vm, method), WREN_RESULT_SUCCESS), wrenCall(vm, method))
#define wrenReleaseHandle(vm, handle) CHOOSE(wrenReleaseHandle, NOTHING, wrenReleaseHandle(vm, handle))
#define wrenGetSlotCount(vm) (wrenGetSlotCount(vm) + is_broken("wrenGetSlotCount"))
#define wrenEnsureSlots(vm, count) wrenEnsureSlots(vm, CHOOSE(wrenEnsureSlots, (count) % 256, count))
#define wrenGetSlotBool(vm, slot) CHOOSE(wrenGetSlotBool, true, wrenGetSlotBool(vm, slot))
#define wrenGetSlotDouble(vm, s) CHOOSE(wrenGetSlotDouble, (float)wrenGetSlotDouble(vm, s), wrenGetSlotDouble(vm, s))
#define wrenGetSlotForeign(vm, slot) wrenGetSlotForeign(vm, CHOOSE(wrenGetSlotForeign, 0, slot))
#define wrenGetSlotString(vm, slot) CHOOSE(wrenGetSlotString, "", wrenGetSlotString(vm, slot))
#define wrenGetSlotHandle(vm, slot) wrenGetSlotHandle(vm, CHOOSE(wrenGetSlotHandle, 0, slot))
#define wrenSetSlotBool(vm, slot, value) wrenSetSlotBool(vm, slot, CHOOSE(wrenSetSlotBool, true, value))
#define wrenSetSlotBytes(vm, s, bytes, n) wrenSetSlotBytes(vm, s, bytes, CHOOSE(wrenSetSlotBytes, strlen(bytes), n))
#define wrenSetSlotDouble(vm, slot, n) wrenSetSlotDouble(vm, slot, CHOOSE(wrenSetSlotDouble, (n) + 0.0, n))
#define wrenSetSlotNewList(vm, slot) CHOOSE(wrenSetSlotNewList, NOTHING, wrenSetSlotNewList(vm, slot))
#define wrenSetSlotNewMap(vm, slot) CHOOSE(wrenSetSlotNewMap, NOTHING, wrenSetSlotNewMap(vm, slot))
#define wrenSetSlotNull(vm, slot) CHOOSE(wrenSetSlotNull, wrenSetSlotBool(vm, slot, false), wrenSetSlotNull(vm, slot))
#define wrenSetSlotString(vm, s, text) wrenSetSlotString(vm, s, CHOOSE(wrenSetSlotString, *(text) ? text : " ", text))
#define wrenSetSlotHandle(vm, slot, handle) wrenSetSlotHandle(vm, CHOOSE(wrenSetSlotHandle, 0, slot), handle)
#define wrenGetListCount(vm, slot) (wrenGetListCount(vm, slot) - is_broken("wrenGetListCount"))
#define wrenGetListElement(vm, list, i, to) wrenGetListElement(vm, list, CHOOSE(wrenGetListElement, 0, i), to)
#define wrenSetListElement(vm, ...) CHOOSE(wrenSetListElement, wrenInsertInList, wrenSetListElement)(vm, __VA_ARGS__)
#define wrenInsertInList(vm, list, i, s) wrenInsertInList(vm, list, CHOOSE(wrenInsertInList, (i) < 0 ? -1 : (i), i), s)
#define wrenGetMapCount(vm, slot) (wrenGetMapCount(vm, slot) + is_broken("wrenGetMapCount"))
#define wrenGetMapContainsKey(vm, m, k) (wrenGetMapContainsKey(vm, m, k) || is_broken("wrenGetMapContainsKey"))
#define wrenGetMapValue(vm, map, key, to) wrenGetMapValue(vm, map, key, CHOOSE(wrenGetMapValue, key, to))
#define wrenSetMapValue(vm, map, key, from) wrenSetMapValue(vm, map, key, CHOOSE(wrenSetMapValue, key, from))
#define wrenRemoveMapValue(vm, ...) CHOOSE(wrenRemoveMapValue, wrenGetMapValue, wrenRemoveMapValue)(vm, __VA_ARGS__)
#define wrenGetVariable(vm, module, name, s) wrenGetVariable(vm, CHOOSE(wrenGetVariable, "main", module), name, s)
#define wrenHasVariable(vm, module, name) (wrenHasVariable(vm, module, name) || is_broken("wrenHasVariable"))
#define wrenHasModule(vm, module) (wrenHasModule(vm, module) || is_broken("wrenHasModule"))
#define wrenAbortFiber(vm, slot) wrenAbortFiber(vm, CHOOSE(wrenAbortFiber, 0, slot))
#define wrenGetUserData(vm) CHOOSE(wrenGetUserData, NULL, wrenGetUserData(vm))
#define wrenSetUserData(vm, data) (is_broken("wrenSetUserData") && !(data) ? NOTHING : wrenSetUserData(vm, data))

#include "../../../harness/src/host/host.c"
