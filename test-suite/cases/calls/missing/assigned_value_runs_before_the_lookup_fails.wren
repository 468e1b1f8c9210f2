//@ rule: calls.missing.at-call-time, calls.missing.error
var Say = Fn.new {|text| System.print(text) }
5[Say.call("index")] = Say.call("value") //! runtime error: Num does not implement '[_]=(_)'.
//> index
//> value
