//@ module
class Point {
  construct new(x, y) { _text = "(%(x), %(y))" }
  toString { _text }
}
