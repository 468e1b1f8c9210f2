//@ rule: fibers.state.stack-grows
// Deep calls in one fiber do not touch the locals of another.
var dig
dig = Fn.new {|n| n == 0 ? "ore" : dig.call(n - 1) }
{
  var before = "lamp"
  var found = Fiber.new(dig).call(2000)
  var after = "cart"
  System.print([before, found, after]) //> [lamp, ore, cart]
}
