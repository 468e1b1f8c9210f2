//@ module
var Setting = "decoy"
