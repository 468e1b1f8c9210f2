//@ rule: lexical.interpolation.form
var hour = 0
var minute = 8
System.print("%(hour)%(minute)%(hour)%(hour)") //> 0800
