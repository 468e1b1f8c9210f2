//@ module
var Price = "decoy"
