//@ rule: variables.declare.other-forms
class Oak {
  static leaf { "lobed" }
}
class Pine {
  static leaf { "needle" }
}
var describe = Fn.new {|tree| tree.leaf }
System.print([Oak, Pine].map(describe).toList) //> [lobed, needle]
