//@ rule: classes.scope.lowercase-outer-hidden
Fn.new {|label|
  class Tag {
    static label { "getter" }
    static show { label }
  }
  System.print(Tag.show) //> getter
  System.print(label) //> parameter
}.call("parameter")
