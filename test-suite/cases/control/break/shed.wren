//@ module
var Rake = "rake"
