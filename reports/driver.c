// A host for the VM of Wren 0.4.0, whose crate has none. It runs one script, with the conventions that wren-conform
// expects by default: output on stdout, errors on stderr, and the exit codes of sysexits.h.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wren.h"

enum { EXIT_USAGE = 64, EXIT_COMPILE_ERROR = 65, EXIT_NO_SCRIPT = 66, EXIT_RUNTIME_ERROR = 70, EXIT_NO_MEMORY = 71 };

static char* resize(char* text, size_t size) {
    text = realloc(text, size);
    if (!text) exit(EXIT_NO_MEMORY);
    return text;
}

// The first `length` bytes of `head`, and then `tail`.
static char* concatenate(const char* head, size_t length, const char* tail) {
    char* text = resize(NULL, length + strlen(tail) + 1);
    memcpy(text, head, length);
    strcpy(text + length, tail);
    return text;
}

// NULL if the file cannot be read.
static char* read_all(const char* path) {
    FILE* file = fopen(path, "rb");
    if (!file) return NULL;
    char* text = NULL;
    size_t length = 0;
    for (size_t capacity = 4096; !feof(file) && !ferror(file); capacity *= 2) {
        text = resize(text, capacity + 1);
        length += fread(text + length, 1, capacity - length, file);
        text[length] = '\0';
    }
    if (ferror(file)) {
        free(text);
        text = NULL;
    }
    fclose(file);
    return text;
}

static bool is_path(const char* name) {
    return name[0] == '/' || strncmp(name, "./", 2) == 0 || strncmp(name, "../", 3) == 0;
}

// Folds `.` and `..` away, so that a module has one name however it is reached. The result is still a path.
static char* fold(char* path) {
    char* folded = resize(NULL, strlen(path) + 3);
    bool is_absolute = path[0] == '/';
    strcpy(folded, is_absolute ? "" : ".");
    int depth = 0;
    for (char* part = strtok(path, "/"); part; part = strtok(NULL, "/")) {
        if (strcmp(part, ".") == 0) continue;
        if (strcmp(part, "..") != 0) {
            strcat(strcat(folded, "/"), part);
            depth++;
        } else if (depth > 0) {
            *strrchr(folded, '/') = '\0';
            depth--;
        } else if (!is_absolute) {
            strcat(folded, strcmp(folded, ".") == 0 ? "." : "/..");
        }
    }
    free(path);
    return folded;
}

// A name such as `random` stands for itself. A relative path starts from the importer's folder.
static const char* resolve(WrenVM* vm, const char* importer, const char* name) {
    if (!is_path(name)) return name;
    const char* slash = name[0] == '/' ? NULL : strrchr(importer, '/');
    return fold(concatenate(importer, slash ? slash + 1 - importer : 0, name));
}

static void release(WrenVM* vm, const char* name, WrenLoadModuleResult loaded) {
    free((char*)loaded.source);
}

static WrenLoadModuleResult load(WrenVM* vm, const char* name) {
    char* path = concatenate(name, strlen(name), ".wren");
    WrenLoadModuleResult loaded = {.source = read_all(path), .onComplete = release};
    free(path);
    return loaded;
}

static void print(WrenVM* vm, const char* text) {
    fputs(text, stdout);
}

static void complain(WrenVM* vm, WrenErrorType type, const char* module, int line, const char* text) {
    if (type != WREN_ERROR_RUNTIME) fprintf(stderr, "[%s line %d] ", module, line);
    fprintf(stderr, "%s%s\n", type == WREN_ERROR_STACK_TRACE ? "in " : "", text);
}

// The script's path without its extension, in the form that an import of it would resolve to.
static char* module_of(const char* path) {
    const char* dot = strrchr(path, '.');
    return fold(concatenate(path, dot && !strchr(dot, '/') ? (size_t)(dot - path) : strlen(path), ""));
}

int main(int count, char** arguments) {
    if (count != 2) {
        fprintf(stderr, "usage: %s SCRIPT\n", arguments[0]);
        return EXIT_USAGE;
    }
    char* source = read_all(arguments[1]);
    if (!source) {
        perror(arguments[1]);
        return EXIT_NO_SCRIPT;
    }

    WrenConfiguration settings;
    wrenInitConfiguration(&settings);
    settings.resolveModuleFn = resolve;
    settings.loadModuleFn = load;
    settings.writeFn = print;
    settings.errorFn = complain;

    // The process ends here, so nothing needs freeing.
    WrenInterpretResult result = wrenInterpret(wrenNewVM(&settings), module_of(arguments[1]), source);
    if (result == WREN_RESULT_SUCCESS) return EXIT_SUCCESS;
    return result == WREN_RESULT_COMPILE_ERROR ? EXIT_COMPILE_ERROR : EXIT_RUNTIME_ERROR;
}
