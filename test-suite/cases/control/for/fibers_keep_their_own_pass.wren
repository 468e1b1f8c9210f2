//@ rule: control.for.variable-fresh
var workers = []
for (id in 1..3) workers.add(Fiber.new { System.print(id) })
for (at in 2..0) workers[at].call()
//> 3
//> 2
//> 1
