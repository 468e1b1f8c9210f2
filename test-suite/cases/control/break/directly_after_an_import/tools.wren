//@ module
var Saw = "saw"
