// A stand-in VM. Every script prints 1, but one that names `hasModule` sends the host that step instead.

#include <string.h>

#include "wren.h"

struct WrenVM {
    WrenConfiguration config;
};

void wrenInitConfiguration(WrenConfiguration* config) { memset(config, 0, sizeof *config); }

WrenVM* wrenNewVM(const WrenConfiguration* config) {
    static WrenVM vm;
    if (config) vm.config = *config;
    return &vm;
}

WrenInterpretResult wrenInterpret(WrenVM* vm, const char* module, const char* source) {
    (void)module;
    vm->config.loadModuleFn(vm, "host");
    vm->config.writeFn(vm, strstr(source, "hasModule") ? "\0010 hasModule\n" : "1\n");
    return WREN_RESULT_SUCCESS;
}
