//@ rule: random.class.instances
import "random" for Random
var dice = Random.new(6)
System.print([dice, dice.type, Random.supertype]) //> [instance of Random, Random, Object]
