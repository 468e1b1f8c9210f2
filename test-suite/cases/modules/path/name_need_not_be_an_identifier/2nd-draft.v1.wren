//@ module
var Title = "Untitled"
