//@ module
var Only = 1
