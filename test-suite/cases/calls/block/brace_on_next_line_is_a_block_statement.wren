//@ rule: calls.block.last-argument, newlines.statement.ends-when-complete
class Door {
  static open() { System.print("no block") }
  static open(action) { System.print("block") }
}
Door.open() //> no block
{
  System.print("statement") //> statement
}
