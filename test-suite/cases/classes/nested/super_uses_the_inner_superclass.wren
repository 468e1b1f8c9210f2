//@ rule: classes.nested.own-context
class Sea {
  where { "sea" }
}
class Sky {
  where { "sky" }
}
class Carrier is Sea {
  construct new() {}
  where {
    class Plane is Sky {
      construct new() {}
      where { super }
    }
    return [Plane.new().where, super]
  }
}
System.print(Carrier.new().where) //> [sky, sea]
