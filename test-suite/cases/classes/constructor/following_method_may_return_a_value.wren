//@ rule: classes.constructor.no-return-value
class Cache {
  construct new() {}
  size {
    return 4
  }
}
System.print(Cache.new().size) //> 4
