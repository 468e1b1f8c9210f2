//@ module
var Carts = 0
var Cart = 1
var car = 2
var Car = 3
