//@ rule: calls.operator.two-minuses
class Debt {
  construct new() {}
  - { "negated" }
  -(amount) { "reduced by %(amount)" }
}
var debt = Debt.new()
System.print([-debt, debt - 5]) //> [negated, reduced by 5]
