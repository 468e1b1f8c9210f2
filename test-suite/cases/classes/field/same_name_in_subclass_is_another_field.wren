//@ rule: classes.field.per-class
class Coat {
  construct new() { _color = "navy" }
  outside { _color }
}
class LinedCoat is Coat {
  construct new() {
    super()
    System.print(_color) //> null
    _color = "red"
  }
  inside { _color }
}
var coat = LinedCoat.new()
System.print([coat.outside, coat.inside]) //> [navy, red]
