//@ rule: newlines.statement.ends-when-complete
class Crane {
  static lift() { System.print("no block") }
  static lift(action) { System.print("block") }
}
Crane.lift() //> no block
{
  System.print("own statement") //> own statement
}
