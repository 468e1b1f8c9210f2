//@ rule: calls.missing.at-call-time, calls.missing.error
var Say = Fn.new {|text| System.print(text) }
null.send(Say.call("to"), Say.call("body")) //! runtime error: Null does not implement 'send(_,_)'.
//> to
//> body
