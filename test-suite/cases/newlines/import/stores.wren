//@ module
var Flour = "flour"
var Salt = "salt"
