//@ rule: classes.super.initializer
class Inner {
  construct new() { System.write("i") }
}
class Middle is Inner {
  construct new() {
    System.write("(")
    super()
    System.write(")")
  }
}
class Outer is Middle {
  construct new() {
    System.write("[")
    super()
    System.print("]")
  }
}
Outer.new() //> [(i)]
