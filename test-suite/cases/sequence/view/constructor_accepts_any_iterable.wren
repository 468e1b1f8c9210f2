//@ rule: sequence.view.constructors
class Compass {
  construct new() {}
  iterate(i) { i == null ? 0 : i < 3 && i + 1 }
  iteratorValue(i) { "NESW"[i] }
}

System.print(SkipSequence.new(Compass.new(), 1).join()) //> ESW
System.print(TakeSequence.new(Compass.new(), 2).join()) //> NE
System.print(WhereSequence.new(Compass.new()) {|p| p != "E" }.join()) //> NSW
