//@ rule: classes.local.scope
{
  class Pot {
    construct new() { _lid = "lid" }
    parts { [_lid] }
  }
  class Teapot is Pot {
    construct new() { [super(), _spout = "spout"] }
    parts { super.parts + [_spout] }
  }
  System.print(Teapot.new().parts) //> [lid, spout]
}
