//@ rule: grammar.block.empty
var spaced = Fn.new {

}
System.print([Fn.new {}.call(), Fn.new {|x| }.call(1), spaced.call()]) //> [null, null, null]
