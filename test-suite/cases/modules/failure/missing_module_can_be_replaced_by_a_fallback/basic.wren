//@ module
var Edition = "basic"
