//@ rule: random.float.up-to
import "random" for Random
System.print(Random.new(35).float(0)) //> 0
