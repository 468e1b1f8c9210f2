//@ module
var Price = 10
