//@ module
var Rope = "~"
