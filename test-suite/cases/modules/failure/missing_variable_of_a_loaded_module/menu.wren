//@ module
var Soup = "leek"
