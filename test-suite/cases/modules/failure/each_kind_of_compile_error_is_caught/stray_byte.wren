//@ module
var price = $4
