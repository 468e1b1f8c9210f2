//@ rule: classes.method.duplicate, meta.compile.failure
// The source is refused whether or not so long a name is allowed. A message about the duplicate may quote the name.
import "meta" for Meta
var name = "C"
for (doubling in 1..12) name = name + name
var compiled
Fiber.new { compiled = Meta.compile("class %(name) {\n  mast {}\n  mast {}\n}") }.try()
System.print(compiled) //> null
