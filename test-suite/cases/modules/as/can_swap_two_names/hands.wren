//@ module
var Left = "left"
var Right = "right"
