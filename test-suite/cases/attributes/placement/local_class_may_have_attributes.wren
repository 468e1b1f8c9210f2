//@ rule: attributes.placement.class-or-method
{
  var before = "a"
  #!scope = block
  class Local {
    #!kept
    static store(item) { __item = item }
  }
  var after = "z"
  System.print([before, Local.store("m"), after]) //> [a, m, z]
  System.print(Local.attributes.self[null]["scope"]) //> [block]
}
