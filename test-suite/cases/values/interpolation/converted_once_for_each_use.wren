//@ rule: values.interpolation.result, values.interpolation.order
class Ticket {
  construct new() { _n = 0 }
  toString { (_n = _n + 1).toString }
}
var ticket = Ticket.new()
System.print("%(ticket) %(ticket) %(ticket)") //> 1 2 3
