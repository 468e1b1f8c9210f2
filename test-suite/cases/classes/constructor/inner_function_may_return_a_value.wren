//@ rule: classes.constructor.no-return-value
class Cache {
  construct new() {
    var load = Fn.new {
      return "loaded"
    }
    System.print(load.call()) //> loaded
  }
}
Cache.new()
