//@ module
var Light = "daylight"
