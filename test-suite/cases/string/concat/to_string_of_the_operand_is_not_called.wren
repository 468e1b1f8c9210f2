//@ rule: string.concat.operand-type
class Flag {
  construct new() {}
  toString {
    System.print("asked")
    return "flag"
  }
}
"red " + Flag.new() //! runtime error: Right operand must be a string.
