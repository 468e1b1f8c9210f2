//@ rule: lexical.name.form
var abcdefghijklmnopqrstuvwxyz = "lower"
var ABCDEFGHIJKLMNOPQRSTUVWXYZ = "upper"
var n0123456789_ = "digits"
System.print(abcdefghijklmnopqrstuvwxyz) //> lower
System.print(ABCDEFGHIJKLMNOPQRSTUVWXYZ) //> upper
System.print(n0123456789_) //> digits
