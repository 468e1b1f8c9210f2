//@ rule: newlines.statement.return
class Gate {
  static pass(open) {
    if (!open) return // nothing
    return "through"
  }
}
System.print([Gate.pass(false), Gate.pass(true)]) //> [null, through]
