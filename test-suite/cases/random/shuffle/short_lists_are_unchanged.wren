//@ rule: random.shuffle.in-place
import "random" for Random
var lists = [[], ["only"]]
for (list in lists) Random.new(62).shuffle(list)
System.print(lists) //> [[], [only]]
