//@ module
var Beacon = "lit"
