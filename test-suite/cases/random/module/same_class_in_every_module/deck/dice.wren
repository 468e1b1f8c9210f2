//@ module
import "random" for Random
var Dice = Random.new(6)
