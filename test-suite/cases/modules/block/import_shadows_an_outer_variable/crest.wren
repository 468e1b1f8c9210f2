//@ module
var Motto = "onward"
