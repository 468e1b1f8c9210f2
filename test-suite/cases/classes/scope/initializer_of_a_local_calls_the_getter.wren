//@ rule: classes.scope.local-first, variables.scope.own-initializer
// The local is not in scope until its initializer has run.
class Jar {
  construct new() {}
  count { 10 }
  spare {
    var count = count - 1
    return count
  }
}
System.print(Jar.new().spare) //> 9
