//@ rule: values.interpolation.result
class Ticket {
  construct new() { _n = 0 }
  toString { (_n = _n + 1).toString }
}
var ticket = Ticket.new()
System.print("%(ticket) %(ticket) %(ticket)") //> 1 2 3
