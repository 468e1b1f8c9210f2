//@ module
var Taste = "sweet"
var Count = 9
