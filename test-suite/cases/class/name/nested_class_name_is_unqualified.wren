//@ rule: class.name.declared, classes.nested.own-context
class Marsh {
  static resident {
    class Heron {}
    return Heron
  }
}
System.print(Marsh.resident.name) //> Heron
