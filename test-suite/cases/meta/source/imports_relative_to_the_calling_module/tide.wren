//@ module
var Height = 4.2
