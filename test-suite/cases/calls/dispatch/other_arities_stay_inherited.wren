//@ rule: classes.inheritance.override
class Pen {
  draw() { "dot" }
  draw(a) { "line" }
  draw(a, b) { "box" }
}
class Marker is Pen {
  construct new() {}
  draw(a) { "stripe" }
}
var marker = Marker.new()
System.print([marker.draw(), marker.draw(1), marker.draw(1, 2)]) //> [dot, stripe, box]
