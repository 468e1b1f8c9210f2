//@ module
var Early = "set"
return
var Late = "set"
