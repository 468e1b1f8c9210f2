//@ rule: random.int.empty
import "random" for Random
System.print(Random.new(47).int(7, 7)) //> 7
