//@ rule: random.sample.several
import "random" for Random
var dice = Random.new(54)
// Each pair of these has a sum of its own.
var sums = {}
for (n in 1..400) sums[dice.sample([1, 2, 4, 8], 2).reduce {|a, b| a + b }] = true
for (element in (0..16).where {|sum| sums.containsKey(sum) }) System.print(element)
//> 3
//> 5
//> 6
//> 9
//> 10
//> 12
