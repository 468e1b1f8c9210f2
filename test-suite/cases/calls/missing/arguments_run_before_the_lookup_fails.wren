//@ rule: calls.missing.at-call-time, calls.missing.error
null.send(System.print("to"), System.print("body")) //! runtime error: Null does not implement 'send(_,_)'.
//> to
//> body
