//@ rule: lexical.comment.line, lexical.comment.block
// A translator that keeps comments, or a lexer that reads escapes first, would let these end early or fail.
// \u000a System.print("after an escaped line feed")
// \u000d System.print("after an escaped carriage return")
// \n \x0a \uZZZZ C:\users ]] ]=] ?> </script> --> """ ''' ${open %(open
/* \u002a\u002f System.print("after an escaped closer") ]] ?> --> *) -} =end */
// A trigraph for a backslash would join the next line to this one ??/
System.print("only this") //> only this
