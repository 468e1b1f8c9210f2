//@ rule: sequence.is-empty.result
class Tides is Sequence {
  construct new() {}
  iterate(tide) { tide == "ebb" ? "flood" : "ebb" }
  iteratorValue(tide) { tide }
}
System.print(Tides.new().isEmpty) //> false
