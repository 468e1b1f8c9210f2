//@ rule: string.trim.argument-type
var marks = ["!", "?"]
System.print("?ahoy!".trim(marks.join())) //> ahoy
"?ahoy!".trim(marks) //! runtime error: Characters must be a string.
