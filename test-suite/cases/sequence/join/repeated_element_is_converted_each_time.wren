//@ rule: sequence.join.calls
class Ticket {
  construct new() { _n = 0 }
  toString { "#%(_n = _n + 1)" }
}
var ticket = Ticket.new()
System.print([ticket, ticket, ticket].join(" ")) //> #1 #2 #3
