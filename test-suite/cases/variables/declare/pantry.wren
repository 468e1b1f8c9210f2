//@ module
var Flour = "rye"
var sugar = "cane"
