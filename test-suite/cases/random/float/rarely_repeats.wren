//@ rule: random.float.unit
import "random" for Random
var dice = Random.new(32)
var seen = {}
for (n in 1..500) seen[dice.float()] = true
System.print(seen.count > 490) //> true
