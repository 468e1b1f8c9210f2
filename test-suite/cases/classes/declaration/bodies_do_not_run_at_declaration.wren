//@ rule: classes.declaration.runs-in-order
class Alarm {
  construct new() { System.print("built") }
  static ring { System.print("ring") }
  snooze() { System.print("snooze") }
}
System.print("quiet") //> quiet
