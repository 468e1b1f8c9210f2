//@ module
var f = 6
