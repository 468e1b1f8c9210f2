//@ rule: calls.missing.error
class Spy {
  construct new() {}
  static name { "Tourist" }
  static toString { "Tourist" }
  toString { "a tourist" }
}
System.print(Spy.new()) //> a tourist
Spy.new().confess() //! runtime error: Spy does not implement 'confess()'.
