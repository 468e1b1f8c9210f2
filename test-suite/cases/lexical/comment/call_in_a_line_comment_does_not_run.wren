//@ rule: lexical.comment.line
// System.print("hidden")
System.print("shown") //> shown
