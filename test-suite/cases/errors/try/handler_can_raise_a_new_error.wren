//@ rule: errors.try.nearest
// Each fiber keeps the error that ended it.
var read = Fiber.new { Fiber.abort("bad sector") }
var load = Fiber.new { Fiber.abort("load failed: " + read.try()) }
System.print(load.try()) //> load failed: bad sector
System.print(read.error) //> bad sector
