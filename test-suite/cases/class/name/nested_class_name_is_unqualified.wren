//@ rule: class.name.declared
class Marsh {
  static resident {
    class Heron {}
    return Heron
  }
}
System.print(Marsh.resident.name) //> Heron
