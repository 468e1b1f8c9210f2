//@ rule: lexical.comment.block
/*
System.print("hidden")
System.print("hidden too")
*/
System.print("shown") //> shown
