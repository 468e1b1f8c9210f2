//@ module
var Price = "shop price"
