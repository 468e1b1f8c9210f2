//@ rule: lexical.comment.marks-in-block
var watch = "day"
/* "/*" */ watch = "night" // /* */ */
System.print(watch + " watch") //> day watch
