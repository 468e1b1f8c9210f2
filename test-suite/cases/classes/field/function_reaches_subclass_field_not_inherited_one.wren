//@ rule: classes.field.in-function, classes.field.per-class
class Wall {
  construct new() { _bricks = "bricks" }
  bricks { _bricks }
}
class Mural is Wall {
  construct new() {
    super()
    Fn.new { _paint = "paint" }.call()
  }
  paint { Fn.new { Fn.new { _paint }.call() }.call() }
}
var mural = Mural.new()
System.print([mural.bricks, mural.paint]) //> [bricks, paint]
