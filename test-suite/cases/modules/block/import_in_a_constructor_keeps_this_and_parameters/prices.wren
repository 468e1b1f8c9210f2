//@ module
var each = 7
