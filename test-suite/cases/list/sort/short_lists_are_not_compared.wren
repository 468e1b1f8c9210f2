//@ rule: list.sort.short
var never = Fn.new {|a, b| Fiber.abort("compared") }
System.print([[].sort(never), [1].sort(never)]) //> [[], [1]]
System.print([[].sort(), [null].sort()]) //> [[], [null]]
