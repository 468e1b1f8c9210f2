//@ module
var Title = "Annual"
