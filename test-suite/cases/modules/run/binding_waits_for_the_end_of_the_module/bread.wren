//@ module
var Stage = "dough"
Stage = "risen"
Stage = "baked"
