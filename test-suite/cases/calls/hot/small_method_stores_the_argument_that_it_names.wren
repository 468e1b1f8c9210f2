//@ rule: calls.named.arguments, classes.field.per-instance, values.list.order
// An optimizer may run such methods without a call.
class Hull {
  construct new() { _keel = "oak" }
  keel { _keel }
}
class Berth is Hull {
  construct new() { super() }
  held { _held }
  first(a, b) { _held = a }
  last(a, b) { _held = b }
  itself() { _held = this }
}
var berth = Berth.new()
var seen = null
for (n in 1..600) {
  seen = [berth.first(n, 0), berth.held, berth.last(0, -n), berth.held, berth.itself() == berth, berth.held == berth]
}
System.print(seen) //> [600, 600, -600, -600, true, true]
System.print(berth.keel) //> oak
