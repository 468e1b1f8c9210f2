//@ module
var Label = "inner"
