//@ rule: expressions.conditional.one-branch
var Say = Fn.new {|text| System.print(text) }
true ? Say.call("then") : Say.call("never") //> then
false ? Say.call("never") : Say.call("else") //> else
