//@ rule: class.supertype.direct
var kind = null
{
  class Boat {}
  class Punt is Boat {}
  kind = Punt
}
System.gc()
System.print(kind.supertype.name) //> Boat
