//@ module
var Rate = 20
