//@ rule: classes.field.per-class
class Point {
  place(x, y) {
    _x = x
    _y = y
    return [_x, _y]
  }
}
class Pin is Point {
  construct new() {}
}
System.print(Pin.new().place(3, 8)) //> [3, 8]
