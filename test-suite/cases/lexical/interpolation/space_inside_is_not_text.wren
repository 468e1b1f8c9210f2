//@ rule: lexical.interpolation.form
var word = "ahoy"
System.print("[%(   word   )]") //> [ahoy]
