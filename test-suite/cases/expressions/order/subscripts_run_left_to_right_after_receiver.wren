//@ rule: expressions.order.call
class Chart {
  static [x, y] { System.write("!") }
}
System.write(Chart)[System.write("x"), System.write("y")]
System.print() //> Chartxy!
