//@ rule: variables.lookup.method-boundary
Fn.new {|label|
  class Tag {
    static label { "getter" }
    static show { label }
  }
  System.print(Tag.show) //> getter
  System.print(label) //> parameter
}.call("parameter")
