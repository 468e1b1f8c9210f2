//@ rule: class.to-string.ignores-name
class Otter {
  static name { "Tarka" }
}
System.print(Otter.toString) //> Otter
