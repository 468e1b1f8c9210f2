//@ module
var Front = "brass"
