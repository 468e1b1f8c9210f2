//@ module
var Colour = "green"
var Count = 4
var Taste = "sharp"
