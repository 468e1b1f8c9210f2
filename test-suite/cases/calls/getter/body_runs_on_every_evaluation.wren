//@ rule: calls.getter.call
class Ticket {
  construct new() { _number = 0 }
  next { _number = _number + 1 }
}
var roll = Ticket.new()
roll.next
System.print(roll.next) //> 2
System.print(roll.next) //> 3
