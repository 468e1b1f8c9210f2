//@ module
var Flour = "rye"
