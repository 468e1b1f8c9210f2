//@ module
var Berths = 14
