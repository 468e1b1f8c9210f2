//@ rule: calls.dispatch.class-receiver
class Mint {
  construct new() {}
  static year { 1971 }
}
System.print(Mint.year) //> 1971
Mint.new().year //! runtime error: Mint does not implement 'year'.
