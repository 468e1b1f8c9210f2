//@ module
var Mat = "welcome"
