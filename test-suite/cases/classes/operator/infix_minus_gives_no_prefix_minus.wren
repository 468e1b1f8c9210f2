//@ rule: calls.operator.two-minuses, calls.missing.error
class Debt {
  construct new() {}
  -(amount) { amount }
}
System.print(Debt.new() - 5) //> 5
var credit = -Debt.new() //! runtime error: Debt does not implement '-'.
