//@ rule: classes.field.per-instance
class Hat {
  construct new() { _size = "field" }
  size { "getter" }
  all(size) { [_size, this.size, size] }
}
System.print(Hat.new().all("local")) //> [field, getter, local]
