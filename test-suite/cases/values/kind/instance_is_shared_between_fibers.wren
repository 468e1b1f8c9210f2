//@ rule: values.kind.shared
class Tally {
  construct new() { _n = 0 }
  bump() { _n = _n + 1 }
}
var tally = Tally.new()
Fiber.new {|given| given.bump() }.call(tally)
System.print(tally.bump()) //> 2
