//@ module
var Value = 10
