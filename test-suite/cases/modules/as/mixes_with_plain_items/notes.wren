//@ module
var Do = "C"
var Re = "D"
