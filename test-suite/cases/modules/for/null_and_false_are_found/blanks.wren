//@ module
var unset
var off = false
var zero = 0
