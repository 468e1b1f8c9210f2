//@ rule: errors.runtime.stops, calls.missing.error
var Say = Fn.new {|text| System.print(text) }
System.print(null || "fallback") //> fallback
null.size || Say.call("never") //! runtime error: Null does not implement 'size'.
