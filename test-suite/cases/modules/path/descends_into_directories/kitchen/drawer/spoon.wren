//@ module
var Spoon = "silver"
