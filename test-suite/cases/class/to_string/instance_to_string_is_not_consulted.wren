//@ rule: class.to-string.name
class Otter {
  toString { "splash" }
}
System.print(Otter) //> Otter
