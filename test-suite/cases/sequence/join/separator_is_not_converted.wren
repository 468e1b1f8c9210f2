//@ rule: sequence.join.separator-type
class Comma {
  static toString { "," }
}
System.print((1..2).join(Comma.toString)) //> 1,2
(1..2).join(Comma) //! runtime error: Right operand must be a string.
