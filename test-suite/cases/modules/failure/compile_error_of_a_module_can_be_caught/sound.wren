//@ module
var Message = "all well"
