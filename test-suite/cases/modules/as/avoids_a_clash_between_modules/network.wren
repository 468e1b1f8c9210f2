//@ module
var Port = 8080
