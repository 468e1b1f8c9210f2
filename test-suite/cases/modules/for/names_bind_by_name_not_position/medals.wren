//@ module
var Gold = 1
var Silver = 2
var Bronze = 3
