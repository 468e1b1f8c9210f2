//@ rule: expressions.order.assignment
class Flag {
  static colour=(value) { System.print("set") }
}
System.print(Flag).colour = System.print("green")
//> Flag
//> green
//> set
