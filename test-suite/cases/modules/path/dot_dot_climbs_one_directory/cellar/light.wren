//@ module
var Light = "candle"
