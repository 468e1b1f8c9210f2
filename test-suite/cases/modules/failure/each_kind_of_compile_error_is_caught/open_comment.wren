//@ module
/* never closed
