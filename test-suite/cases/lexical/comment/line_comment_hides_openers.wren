//@ rule: lexical.comment.line
// Neither /* nor " nor %( opens anything here.
System.print("seen") //> seen
// Nor does */ close anything.
System.print(null) //> null
