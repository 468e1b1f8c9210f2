//@ rule: sequence.class.inherit, calls.missing.error
class Compass {
  construct new() {}
  iterate(i) { i == null ? 0 : i < 3 && i + 1 }
  iteratorValue(i) { "NESW"[i] }
}

for (point in Compass.new()) System.write(point)
System.print() //> NESW
Compass.new().toList //! runtime error: Compass does not implement 'toList'.
