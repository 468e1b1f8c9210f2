//@ rule: random.module.import
import "random" for Random
import "./deck/dice" for Dice
System.print(Dice.type == Random) //> true
