//@ module
var Rose = "red"
