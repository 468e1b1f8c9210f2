//@ rule: calls.named.core-null, random.shuffle.in-place
import "random" for Random
System.print(Random.new(61).shuffle([1, 2, 3])) //> null
