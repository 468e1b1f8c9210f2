//@ rule: newlines.dot.leading
class Craft {
  name { "craft" }
}
class Punt is Craft {
  construct new() {}
  letters { super.name
    .count }
}
System.print(Punt.new().letters) //> 5
