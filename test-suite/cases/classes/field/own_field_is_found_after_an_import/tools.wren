//@ module
var Saw = "saw"
var Plane = "plane"
var Rasp = "rasp"
