//@ module
var text = "\q"
