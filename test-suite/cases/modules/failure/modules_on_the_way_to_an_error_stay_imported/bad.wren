//@ module
var Bad = "set before the error"
null.explode
