//@ rule: lexical.comment.nesting
var watch = "day"
/* "/*" */ watch = "night" // /* */ */
System.print(watch + " watch") //> day watch
