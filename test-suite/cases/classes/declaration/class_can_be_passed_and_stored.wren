//@ rule: variables.declare.other-forms
class Oak {
  static leaf { "lobed" }
}
class Pine {
  static leaf { "needle" }
}
var describe = Fn.new {|tree| tree.leaf }
for (element in [Oak, Pine].map(describe)) System.print(element)
//> lobed
//> needle
