//@ rule: lexical.comment.nesting
/* outer /* inner */
System.print("hidden")
*/
System.print("shown") //> shown
