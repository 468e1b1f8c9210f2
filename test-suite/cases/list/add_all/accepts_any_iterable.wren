//@ rule: list.add-all.iterates
class Compass {
  construct new() {}
  iterate(i) { i == null ? 0 : i < 3 && i + 1 }
  iteratorValue(i) { "NESW"[i] }
}

var points = ["?"]
points.addAll(Compass.new())
System.print(points) //> [?, N, E, S, W]
