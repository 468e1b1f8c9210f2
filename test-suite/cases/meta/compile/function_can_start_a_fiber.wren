//@ rule: meta.compile.function
import "meta" for Meta
var counter = Fiber.new(Meta.compile("for (n in 1..2) Fiber.yield(n * 10)"))
System.print(counter.call()) //> 10
System.print(counter.call()) //> 20
System.print(counter.call()) //> null
System.print(counter.isDone) //> true
