//@ module
var Elaborate = "works"
