//@ rule: control.iterator.calls
class Dispenser {
  construct new() { _served = 0 }
  iterate(at) { _served < 2 }
  iteratorValue(at) { _served = _served + 1 }
}
for (ticket in Dispenser.new()) System.print([ticket, ticket])
//> [1, 1]
//> [2, 2]
