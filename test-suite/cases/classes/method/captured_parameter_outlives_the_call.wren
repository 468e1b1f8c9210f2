//@ rule: calls.named.by-sharing, functions.closure.outlives-scope
class Ticket {
  static machine(next) { Fn.new { next = next + 1 } }
}
var low = Ticket.machine(0)
var high = Ticket.machine(100)
System.print(low.call()) //> 1
System.print(high.call()) //> 101
System.print(low.call()) //> 2
