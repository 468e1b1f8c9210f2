//@ module
var twice = 1
var twice = 2
