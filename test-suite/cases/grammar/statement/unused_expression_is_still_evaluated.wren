//@ rule: grammar.statement.expression
var Say = Fn.new {|text| System.print(text) }
true && Say.call("and") //> and
false ? 1 : Say.call("else") //> else
[Say.call("element")] //> element
"%(Say.call("inside"))" //> inside
