//@ module
var Port = "Leith"
