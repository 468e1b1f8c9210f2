//@ rule: random.sample.several
import "random" for Random
var dice = Random.new(55)
var pool = (1..12).toList
var seen = {}
for (n in 1..300) dice.sample(pool, 2).each {|element| seen[element] = true }
System.print(seen.count) //> 12
