//@ rule: classes.static-field.shared
class Ticket {
  construct new() { _number = __issued = (__issued || 0) + 1 }
  static issued { __issued }
  toString { "%(_number) of %(__issued)" }
}
var first = Ticket.new()
Ticket.new()
System.print(first) //> 1 of 2
System.print(Ticket.issued) //> 2
