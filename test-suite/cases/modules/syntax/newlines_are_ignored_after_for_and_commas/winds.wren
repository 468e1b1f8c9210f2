//@ module
var North = "cold"
var South = "warm"
var West = "wet"
