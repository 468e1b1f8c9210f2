//@ rule: string.replace.to
// There is no callback form.
var choose = Fn.new { "p" }
System.print("calm".replace("c", choose.call())) //> palm
"calm".replace("c", choose) //! runtime error: To must be a string.
