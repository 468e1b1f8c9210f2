//@ module
var Early = "other"
var Late = "other"
