//@ module
var Secret = 7
