//@ rule: values.interpolation.result
var tricky = "\%(1) \\n \""
System.print("[%(tricky)]") //> [%(1) \n "]
