//@ rule: calls.getter.call, calls.missing.class-receiver
var show = Fn.new {|text| System.write(text) }
show.call("wrapped\n") //> wrapped
var write = System.write //! runtime error: System metaclass does not implement 'write'.
