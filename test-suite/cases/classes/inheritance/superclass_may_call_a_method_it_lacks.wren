//@ rule: classes.inheritance.dynamic-dispatch
class Solid {
  mass { this.volume * 2 }
}
class Cube is Solid {
  construct new() {}
  volume { 27 }
}
System.print(Cube.new().mass) //> 54
