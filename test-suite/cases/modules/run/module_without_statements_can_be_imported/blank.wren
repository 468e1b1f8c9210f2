//@ module
// Nothing here.
