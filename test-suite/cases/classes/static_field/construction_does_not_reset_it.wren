//@ rule: classes.static-field.initially-null
class Log {
  construct new(line) {
    System.print(__last)
    __last = line
  }
}
Log.new("one") //> null
Log.new("two") //> one
