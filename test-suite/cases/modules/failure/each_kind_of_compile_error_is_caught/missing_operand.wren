//@ module
var sum = 1 + * 2
