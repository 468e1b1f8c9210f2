//@ module
var Low = 100
var High = 3
