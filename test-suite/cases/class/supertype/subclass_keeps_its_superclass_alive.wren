//@ rule: class.supertype.direct
var kind
{
  class Boat {}
  class Punt is Boat {}
  kind = Punt
}
System.gc()
System.print(kind.supertype.name) //> Boat
