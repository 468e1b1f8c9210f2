//@ module
var Sign = "west hall"
