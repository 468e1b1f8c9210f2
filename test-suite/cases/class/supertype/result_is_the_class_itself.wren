//@ rule: class.supertype.direct
class Boat {
  static hulls { 1 }
}
class Punt is Boat {}
System.print([Punt.supertype == Boat, Punt.supertype.hulls]) //> [true, 1]
