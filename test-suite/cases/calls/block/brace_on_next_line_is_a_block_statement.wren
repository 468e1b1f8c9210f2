//@ rule: calls.block.last-argument
class Door {
  static open() { System.print("no block") }
  static open(fn) { System.print("block") }
}
Door.open() //> no block
{
  System.print("statement") //> statement
}
