//@ rule: classes.super.initializer-name
class Base {
  construct open() { System.print("initializer") }
  open() { System.print("method") }
}
class Top is Base {
  construct open() {
    super() //> initializer
    super.open() //> method
  }
}
Top.open()
