//@ rule: classes.super.initializer
class Paint {
  construct new() { System.print("none") }
  construct new(a) { System.print("one") }
  construct new(a, b) { System.print("two") }
}
class Gloss is Paint {
  construct new(a) {
    super(a, a) //> two
    super() //> none
  }
}
Gloss.new(0)
