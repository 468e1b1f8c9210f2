//@ rule: classes.constructor.no-implicit-super
class House {
  construct new() { System.print("house") }
}
class Cottage is House {
  construct new() { System.print("cottage") }
}
Cottage.new() //> cottage
