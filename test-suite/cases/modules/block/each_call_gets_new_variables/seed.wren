//@ module
var n = 0
