//@ rule: classes.static-field.in-function
class Stash {
  static putter { Fn.new {|item| __item = item } }
  static item { __item }
}
Stash.putter.call("acorn")
System.print(Stash.item) //> acorn
