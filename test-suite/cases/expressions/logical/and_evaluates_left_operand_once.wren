//@ rule: expressions.logical.and
var answers = [false, "next"]
System.print(answers.removeAt(0) && "right") //> false
System.print(answers) //> [next]
