//@ module
var unset = null
var off = false
var zero = 0
