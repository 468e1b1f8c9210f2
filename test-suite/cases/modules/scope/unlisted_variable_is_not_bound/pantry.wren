//@ module
var Flour = "rye"
var Salt = "sea"
