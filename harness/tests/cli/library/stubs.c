// The functions that the stand-in library has only for the linker's sake.

#include <stdlib.h>

#define STUB { abort(); }
#include "wren.h"
