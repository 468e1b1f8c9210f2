//@ rule: values.interpolation.bad-to-string
class Count {
  static toString { 3 }
}
System.print("total %(Count)") //! runtime error: Right operand must be a string.
