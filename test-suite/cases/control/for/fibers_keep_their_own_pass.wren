//@ rule: control.for.variable-fresh
var workers = []
for (id in 1..3) workers.add(Fiber.new { System.write(id) })
for (at in 2..0) workers[at].call()
System.print() //> 321
