//@ rule: classes.static-field.not-inherited
class Animal {
  register() { __count = (__count || 0) + 1 }
  static count { __count }
}
class Goat is Animal {
  construct new() { register() }
  static count { __count }
}
Goat.new()
Goat.new()
System.print([Animal.count, Goat.count]) //> [2, null]
