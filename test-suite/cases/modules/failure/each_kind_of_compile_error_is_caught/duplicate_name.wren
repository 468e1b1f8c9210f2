//@ module
var twice = "a"
var twice = "b"
