//@ module
var Unrelated = 1
