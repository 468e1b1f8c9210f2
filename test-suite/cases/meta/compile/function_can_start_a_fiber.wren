//@ rule: meta.compile.function
import "meta" for Meta
var counter = Fiber.new(Meta.compile("for (n in 1..2) Fiber.yield(n * 10)"))
System.print([counter.call(), counter.call(), counter.call(), counter.isDone]) //> [10, 20, null, true]
