//@ module
var Reading = 12
