//@ module
var Setting = "top setting"
