//@ rule: classes.field.per-instance
class Box {
  sizes { [_depth, _width, _height] }
  construct new() {
    _height = 1
    _depth = 2
    _width = 3
  }
}
System.print(Box.new().sizes) //> [2, 3, 1]
