//@ rule: classes.constructor.no-return-value
class Cache {
  construct new() {
    var bare = Fn.new {
      return
    }
    System.print([bare.call(), Fn.new {}.call(), Fn.new { 3 }.call()]) //> [null, null, 3]
  }
}
Cache.new()
