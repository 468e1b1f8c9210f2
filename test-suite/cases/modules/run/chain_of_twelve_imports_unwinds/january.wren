//@ module
var Days = 31
