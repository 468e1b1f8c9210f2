//@ module
var Book = "decoy"
