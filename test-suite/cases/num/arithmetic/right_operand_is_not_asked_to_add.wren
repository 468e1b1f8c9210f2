//@ rule: num.arithmetic.operand-type
class Coins {
  construct new() {}
  +(other) { "added %(other)" }
}
System.print(Coins.new() + 2) //> added 2
2 + Coins.new() //! runtime error: Right operand must be a number.
