//@ rule: classes.metaclass.override
class Ghost {
  construct new() {}
  static toString { "boo" }
}
System.print([Ghost, Ghost.name, Ghost.new()]) //> [boo, Ghost, instance of Ghost]
