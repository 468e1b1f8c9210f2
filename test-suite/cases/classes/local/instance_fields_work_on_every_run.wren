//@ rule: classes.local.fresh
var boxes = []
for (item in ["cup", "jug", "pan"]) {
  class Box {
    construct new(content) { _content = content }
    toString { _content }
  }
  boxes.add(Box.new(item))
}
System.print(boxes) //> [cup, jug, pan]
