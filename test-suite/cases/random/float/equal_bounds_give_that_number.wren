//@ rule: random.float.between
import "random" for Random
System.print(Random.new(38).float(1.25, 1.25)) //> 1.25
