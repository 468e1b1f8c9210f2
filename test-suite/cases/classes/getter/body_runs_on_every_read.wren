//@ rule: calls.getter.call
class Turnstile {
  construct new() { _count = 0 }
  next { _count = _count + 1 }
}
var gate = Turnstile.new()
System.print(gate.next) //> 1
System.print(gate.next) //> 2
System.print(gate.next) //> 3
