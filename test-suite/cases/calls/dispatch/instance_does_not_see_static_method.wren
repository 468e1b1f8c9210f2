//@ rule: classes.static.separate, calls.missing.error
class Mint {
  construct new() {}
  static year { 1971 }
}
System.print(Mint.year) //> 1971
Mint.new().year //! runtime error: Mint does not implement 'year'.
