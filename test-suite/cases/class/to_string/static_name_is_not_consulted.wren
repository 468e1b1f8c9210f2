//@ rule: class.to-string.name
class Otter {
  static name { "Tarka" }
}
System.print(Otter.toString) //> Otter
