//@ rule: calls.operator.left-receiver
class Wildcard {
  construct new() {}
  ==(other) { true }
}
System.print(Wildcard.new() == 5) //> true
System.print(5 == Wildcard.new()) //> false
System.print(null == Wildcard.new()) //> false
