//@ module
var 1 = 2
