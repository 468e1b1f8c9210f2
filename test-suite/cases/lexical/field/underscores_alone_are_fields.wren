//@ rule: lexical.field.form
// One underscore belongs to the instance; two or three belong to the class.
class Tag {
  construct new(n) {
    _ = n
    __ = n * 10
    ___ = n * 100
  }
  all { [_, __, ___] }
}
var first = Tag.new(1)
Tag.new(2)
System.print(first.all) //> [1, 20, 200]
