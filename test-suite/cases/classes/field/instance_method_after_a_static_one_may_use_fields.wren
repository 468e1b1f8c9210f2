//@ rule: classes.field.outside-instance-method
class Jug {
  static full { new(10) }
  construct new(level) { _level = level }
  static empty { new(0) }
  level { _level }
}
System.print([Jug.full.level, Jug.empty.level]) //> [10, 0]
