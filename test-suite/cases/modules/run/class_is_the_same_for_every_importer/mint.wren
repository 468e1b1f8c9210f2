//@ module
import "./coin" for Coin
var Penny = Coin.new()
