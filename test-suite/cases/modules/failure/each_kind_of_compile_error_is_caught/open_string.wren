//@ module
var text = "ahoy
