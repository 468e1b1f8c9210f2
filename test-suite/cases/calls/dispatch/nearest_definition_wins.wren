//@ rule: classes.inheritance.methods, classes.inheritance.override
class Land {
  law { "land" }
  coin { "land" }
}
class County is Land {
  law { "county" }
}
class Town is County {
  construct new() {}
}
System.print([Town.new().law, Town.new().coin]) //> [county, land]
