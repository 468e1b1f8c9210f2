//@ rule: num.from-string.argument-type
class Ticket {
  static toString { "41" }
}
System.print(Num.fromString("%(Ticket)")) //> 41
Num.fromString(Ticket) //! runtime error: Argument must be a string.
