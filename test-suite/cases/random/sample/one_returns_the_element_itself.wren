//@ rule: random.sample.one
import "random" for Random
var only = []
System.print(Object.same(Random.new(52).sample([only]), only)) //> true
