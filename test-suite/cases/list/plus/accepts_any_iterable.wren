//@ rule: list.plus.iterates
class Compass {
  construct new() {}
  iterate(i) { i == null ? 0 : i < 3 && i + 1 }
  iteratorValue(i) { "NESW"[i] }
}

System.print([0] + Compass.new()) //> [0, N, E, S, W]
