//@ rule: classes.local.scope
class Lamp {
  static place { "hall" }
}
{
  class Lamp {
    static place { "attic" }
  }
  System.print(Lamp.place) //> attic
}
System.print(Lamp.place) //> hall
